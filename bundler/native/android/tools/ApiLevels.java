import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipFile;

/**
 * Android's public API and the level at which each part arrived, read from the database inside R8. Only the SDK has
 * this list otherwise. The format is R8's own: a pool of strings, two hash tables, then the payload they point into.
 */
final class ApiLevels {
  private static final int POINTER_BYTES = 6;
  private static final int STRING_BUCKETS = 1 << 17;
  private static final int MEMBER_BUCKETS = 1 << 18;

  /** Class, then field name or method name with descriptor, then twice the level, plus one for a minor release. */
  private final Map<String, Map<String, Integer>> classes = new TreeMap<>();

  ApiLevels(ZipFile r8) throws IOException {
    ByteBuffer data = ByteBuffer.wrap(r8.getInputStream(r8.getEntry("resources/api_database.ser")).readAllBytes());
    String[] strings = new String[data.getInt(0)];
    int members = Integer.BYTES + POINTER_BYTES * (strings.length + STRING_BUCKETS);
    int payload = members + POINTER_BYTES * MEMBER_BUCKETS;
    for (int i = 0; i < strings.length; i++) {
      ByteBuffer text = follow(data, Integer.BYTES + POINTER_BYTES * i, payload);
      strings[i] = StandardCharsets.UTF_8.decode(text).toString().replace("\0", "");
    }
    for (int i = 0; i < MEMBER_BUCKETS; i++) {
      ByteBuffer bucket = follow(data, members + POINTER_BYTES * i, payload);
      while (bucket.hasRemaining()) readEntry(bucket, strings);
    }
    if (!has("android/app/Activity", "onCreate(Landroid/os/Bundle;)V")) {
      throw new IOException("This version of R8 keeps its API database in another format.");
    }
  }

  Iterable<String> classNames() {
    return classes.keySet();
  }

  boolean has(String type) {
    return classes.containsKey(type);
  }

  boolean has(String type, String member) {
    return classes.get(type).containsKey(member);
  }

  /** The same list as Lint's api-versions.xml. */
  String toXml() {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<api version=\"4\">\n");
    classes.forEach((type, members) -> {
      xml.append(element("class", type, members.getOrDefault("", Collections.min(members.values())))).append(">\n");
      members.forEach((name, level) -> {
        if (!name.isEmpty()) xml.append(element(name.contains("(") ? "method" : "field", name, level)).append("/>\n");
      });
      xml.append("</class>\n");
    });
    return xml.append("</api>\n").toString();
  }

  private void readEntry(ByteBuffer bucket, String[] strings) {
    String[] parts = new String[bucket.getChar() / 2];
    int kind = bucket.get();
    for (int i = 0; i < parts.length; i++) parts[i] = strings[bucket.getChar()];
    StringBuilder member = new StringBuilder(kind == 0 ? "" : parts[1]);
    if (kind > 1) {
      member.append('(');
      for (int i = 2; i < parts.length - 1; i++) member.append(parts[i]);
      member.append(')').append(parts[parts.length - 1]);
    }
    String type = parts[0].substring(1, parts[0].length() - 1);
    classes.computeIfAbsent(type, absent -> new TreeMap<>()).put(member.toString(), bucket.get() & 0xff);
  }

  private static ByteBuffer follow(ByteBuffer data, int pointer, int payload) {
    int length = data.getChar(pointer + Integer.BYTES);
    return length == 0 ? ByteBuffer.allocate(0) : data.slice(payload + data.getInt(pointer), length);
  }

  private static String element(String tag, String name, int level) {
    String since = level / 2 + (level % 2 == 1 ? ".1" : "");
    return "<" + tag + " name=\"" + name.replace("<", "&lt;").replace(">", "&gt;") + "\" since=\"" + since + "\"";
  }
}
