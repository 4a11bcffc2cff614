import com.android.apksig.ApkSigner;
import com.android.apksig.KeyConfig;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipFile;

/**
 * Adds the entries of assets.zip to unsigned.apk, then aligns and signs that as signed.apk. With the argument "check"
 * it only opens the key.
 *
 * <p>Standard input, which no other process can list, has four lines of Base64: the keystore, the alias, the store's
 * password and the key's. If the key cannot be had, the output is "refused" and the name of what is wrong.
 */
public final class SignApk {
  private static final int PAGE_BYTES = 16 * 1024;

  public static void main(String[] args) throws Exception {
    ApkSigner.SignerConfig signer = readKey();
    if (List.of(args).contains("check")) return;
    try (var apk = FileSystems.newFileSystem(Path.of("unsigned.apk")); var assets = new ZipFile("assets.zip")) {
      for (var entry : Collections.list(assets.entries())) {
        Path path = apk.getPath(entry.getName());
        Files.createDirectories(path.getParent());
        Files.copy(assets.getInputStream(entry), path);
      }
    }
    new ApkSigner.Builder(List.of(signer))
        .setInputApk(new File("unsigned.apk"))
        .setOutputApk(new File("signed.apk"))
        .setV1SigningEnabled(false)
        .setAlignmentPreserved(false)
        .setLibraryPageAlignmentBytes(PAGE_BYTES)
        .build()
        .sign();
  }

  private static ApkSigner.SignerConfig readKey() throws IOException, GeneralSecurityException {
    String input = new String(System.in.readAllBytes(), StandardCharsets.US_ASCII);
    List<byte[]> lines = Arrays.stream(input.split("\n", -1)).map(Base64.getDecoder()::decode).toList();
    String alias = text(lines.get(1));
    // This type reads JKS files too.
    KeyStore store = KeyStore.getInstance("PKCS12");
    try {
      store.load(new ByteArrayInputStream(lines.get(0)), text(lines.get(2)).toCharArray());
    } catch (IOException error) {
      throw refuse(error.getCause() instanceof UnrecoverableKeyException ? "storePassword" : "keystore");
    }
    if (!store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) throw refuse("alias");
    try {
      PrivateKey key = (PrivateKey) store.getKey(alias, text(lines.get(3)).toCharArray());
      var chain = Arrays.stream(store.getCertificateChain(alias)).map(X509Certificate.class::cast).toList();
      return new ApkSigner.SignerConfig.Builder("key", new KeyConfig.Jca(key), chain).build();
    } catch (UnrecoverableKeyException error) {
      throw refuse("keyPassword");
    }
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static Error refuse(String what) {
    System.out.println("refused " + what);
    System.exit(1);
    return new AssertionError();
  }
}
