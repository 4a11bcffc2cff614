import com.android.apksig.ApkVerifier;
import java.io.File;

/** Prints, for each APK, who signed it if every Android from 24 up would accept it, and otherwise "invalid". */
public class VerifyApk {
  public static void main(String[] files) throws Exception {
    for (String file : files) {
      var result = new ApkVerifier.Builder(new File(file)).setMinCheckedPlatformVersion(24).build().verify();
      boolean valid = result.isVerified() && result.isVerifiedUsingV2Scheme();
      System.out.println(valid ? result.getSignerCertificates().get(0).getSubjectX500Principal().getName() : "invalid");
    }
  }
}
