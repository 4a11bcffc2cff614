import { expect } from "chai";
import { it } from "mocha";
import { allHosts, describeOn } from "./hosts.ts";

describeOn(allHosts, "Controls", (open) => {
  it("shows a field's label, its text or else its placeholder, and its error, but never a secret", async () => {
    const app = await open("form");
    expect((await app.texts()).slice(0, 6)).to.eql(["Name", "Who?", "12", "Password", "Locked", "Sound"]);
    await app.type("Who?", "A!");
    await app.type("secret", "pw");
    expect((await app.texts()).slice(0, 5)).to.eql(["Name", "A!", "No shouting", "12", "Locked"]);
    expect((await app.find("secret")).props.value).to.equal("pw");
  });

  it("types letter by letter at the end, with Backspace, and Enter moves on", async () => {
    const app = await open("form");
    await app.type("name", "é😀\b");
    await app.type("Name", " b\n3");
    expect(app.logs).to.eql([
      "focus",
      "change é",
      "change é😀",
      "change é",
      "change é ",
      "change é b",
      "submit é b",
      "blur",
    ]);
    expect((await app.find("digits")).props).to.eql({ value: "123", maxLength: 4 });
  });

  it("starts a new line in a multiline field, which keeps its own text", async () => {
    const app = await open("form");
    await app.type("story", "a\nb");
    expect((await app.find("story")).props.value).to.equal("a\nb");
  });

  it("follows an app that refuses an edit, and stops at maxLength", async () => {
    const app = await open("form");
    await app.type("digits", "x3456");
    expect((await app.find("digits")).props.value).to.equal("1234");
  });

  it("shows edits ahead of their answers", async () => {
    const app = await open("form");
    await app.hold();
    await app.type("digits", "x3");
    await app.tap("stubborn");
    expect(await app.texts()).to.include("12x3");
    expect((await app.find("stubborn")).props.value).to.equal(true);
    await app.release();
    expect(await app.texts()).to.include("123");
    expect((await app.find("stubborn")).props.value).to.equal(false);
  });

  it("clears a field in one edit, and leaves a disabled one alone", async () => {
    const app = await open("form");
    await app.fire("name", "change", "Ann");
    await app.clear("name");
    await app.clear("locked");
    await app.type("locked", "x");
    expect(app.logs).to.eql(["change Ann", "focus", "change "]);
    expect((await app.find("locked")).props.value).to.equal("Locked");
  });

  it("switches a toggle by its label, and a checkbox that has no value", async () => {
    const app = await open("form");
    await app.tap("Sound");
    await app.tap("free");
    expect(await app.find("Sound")).to.eql({ widget: "toggle", id: null, props: { value: true, label: "Sound" } });
    expect((await app.find("free")).props).to.eql({ value: true });
  });

  it("leaves the focus in a field that is submitted, and when a button is tapped", async () => {
    const app = await open("form");
    await app.type("digits", "\n3");
    expect((await app.find("digits")).props.value).to.equal("123");
    await app.tap("name");
    await app.tap("Sound");
    expect(app.logs).to.eql(["focus"]);
  });

  it("obeys focus, blur and autoFocus", async () => {
    const app = await open("form");
    for (const label of ["Focus", "Blur", "More"]) await app.tap(label);
    expect(app.logs).to.eql(["focus", "blur", "extra"]);
  });
});
