import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Cuts the whole Android framework down to what the SDK's android.jar declares, so that hidden API does not compile.
 *
 * <p>Arguments: the framework's jar and R8's. Writes android.jar and api-versions.xml.
 */
public final class PublicPlatform {
  private static final int BRIDGE = Opcodes.ACC_BRIDGE | Opcodes.ACC_SYNTHETIC;

  private final ZipFile framework;
  private final ApiLevels api;

  private PublicPlatform(ZipFile framework, ApiLevels api) {
    this.framework = framework;
    this.api = api;
  }

  public static void main(String[] args) throws IOException {
    try (var framework = new ZipFile(args[0]);
        var r8 = new ZipFile(args[1]);
        var jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of("android.jar"))))) {
      ApiLevels api = new ApiLevels(r8);
      Files.writeString(Path.of("api-versions.xml"), api.toXml());
      PublicPlatform platform = new PublicPlatform(framework, api);
      for (String name : api.classNames()) {
        ClassNode type = platform.read(name);
        if (type == null) continue;
        jar.putNextEntry(new ZipEntry(name + ".class"));
        jar.write(platform.stub(type));
      }
    }
  }

  /** The framework's jar lacks java.*, which comes from the running JDK. */
  private ClassNode read(String name) throws IOException {
    ZipEntry entry = framework.getEntry(name + ".class");
    try (InputStream in = entry != null
        ? framework.getInputStream(entry)
        : ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
      if (in == null) return null;
      byte[] bytes = in.readAllBytes();
      // ASM refuses the class version of a JDK newer than itself, though declarations read the same.
      bytes[7] = Opcodes.V11;
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
      return type;
    }
  }

  private byte[] stub(ClassNode type) throws IOException {
    List<MethodNode> methods = new ArrayList<>(type.methods);
    while (type.superName != null && !api.has(type.superName)) {
      ClassNode hidden = read(type.superName);
      hidden.methods.stream().filter(method -> !method.name.startsWith("<")).forEach(methods::add);
      type.superName = hidden.superName;
    }
    type.interfaces.removeIf(name -> !api.has(name));
    if (type.signature != null) type.signature = publicSignature(type);
    type.innerClasses.removeIf(inner -> !api.has(inner.name));
    type.fields.removeIf(field -> !api.has(type.name, field.name));
    type.nestHostClass = null;
    type.nestMembers = null;
    type.permittedSubclasses = null;

    // Compilers ignore bridges, so a method that a hidden superclass declares must replace the bridge to it.
    methods.sort((a, b) -> (a.access & BRIDGE) - (b.access & BRIDGE));
    Set<String> seen = new HashSet<>();
    methods.removeIf(method -> !api.has(type.name, method.name + method.desc) || !seen.add(method.name + method.desc));
    type.methods = methods;

    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  /** A generic class's signature is its type parameters, its superclass and then its interfaces. */
  private String publicSignature(ClassNode type) {
    StringBuilder kept = new StringBuilder();
    boolean superclass = true;
    for (int start = 0, end = 0, depth = 0; end < type.signature.length(); ) {
      char last = type.signature.charAt(end++);
      depth += last == '<' ? 1 : last == '>' ? -1 : 0;
      boolean parameters = type.signature.charAt(start) == '<';
      if (depth > 0 || !(parameters || last == ';')) continue;
      String part = type.signature.substring(start, end);
      start = end;
      if (parameters || api.has(part.substring(1).split("[<;]")[0])) kept.append(part);
      else if (superclass) kept.append("L" + type.superName + ";");
      superclass &= parameters;
    }
    return kept.toString();
  }
}
