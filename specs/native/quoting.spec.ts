import { expect } from "chai";
import { describe, it } from "mocha";
import { argfile } from "../../bundler/native/argfile.ts";
import { coordinates } from "../../bundler/native/lock.ts";
import { artifactElements, elements } from "../../bundler/native/maven.ts";

describe("Text handed to build tools", () => {
  it("keeps spaces, quotes and backslashes in a compiler's argument file", () => {
    const args = ["C:\\Users\\Zoë O'Neil\\", 'say "hi"', ""];
    expect(argfile(args)).to.equal('"C:\\\\Users\\\\Zoë O\'Neil\\\\"\n"say \\"hi\\""\n""\n');
  });

  it("stays text in a POM", () => {
    expect(elements({ url: "a?b&c</url>" })).to.equal("<url>a?b&#38;c&#60;/url&#62;</url>");
  });

  it("names an artifact's classifier and type", () => {
    expect(artifactElements("a.b:c:1.0:linux-x86_64@tar.gz")).to.equal(
      "<groupId>a.b</groupId><artifactId>c</artifactId><version>1.0</version>" +
        "<type>tar.gz</type><classifier>linux-x86_64</classifier>",
    );
  });

  it("is refused when an artifact's name is a path", () => {
    expect(() => coordinates("a:../b:1@jar")).to.throw("is not group:module:version");
  });
});
