import { expect } from "chai";
import { after, before, beforeEach, it } from "mocha";
import { allHosts } from "../testing/hosts.ts";
import { describeCases, launchProbe, until } from "./probe.ts";
import { closedOrigin, type Loopback, startServer } from "./server.ts";

describeCases(allHosts, "fetch", "network", (probe, host) => {
  let server: Loopback;
  let other: Loopback;
  before(async () => {
    [server, other] = await Promise.all([startServer(), startServer()]);
  });
  after(() => Promise.all([server.close(), other.close()]));
  beforeEach(() => void server.events.splice(0));

  const request = (path: string, init = {}) => probe.run("request", server.origin + path, init);
  const seen = async (path: string, init = {}) => JSON.parse((await request(path, init)).text);
  const redirect = (status: number, to: string) => `/redirect?${new URLSearchParams({ status, to })}`;

  it("sends a method, a path and a text", async () => {
    const { method, path, body, headers } = await seen("/a b/é?q=1#part", { method: "post", body: "é😀" });
    expect([method, path, body]).to.eql(["POST", "/a%20b/%C3%A9?q=1", "é😀"]);
    expect(headers).to.include({ "content-type": "text/plain;charset=UTF-8", "content-length": "6", accept: "*/*" });
    for (const method of ["POST", "PATCH", "DELETE", "OPTIONS"]) {
      expect(await seen("/", { method })).to.include({ method, body: "" });
    }
  });

  it("resolves whatever the status, and asks once", async () => {
    for (const status of [401, 404, 500, 503]) {
      const expected = { status, statusText: "As Asked", ok: false, text: "body" };
      expect(await request(`/status?code=${status}`)).to.include(expected);
    }
    expect(await request("/status?code=204")).to.include({ ok: true, text: "" });
    expect(await request("/gzip", { method: "HEAD" })).to.include({ status: 200, text: "" });
    expect(server.events).to.have.length(6);
  });

  it("follows redirects, and keeps the method and the body only where the web does", async () => {
    const followed = await request(redirect(301, redirect(302, "/end")));
    expect(followed).to.include({ status: 200, redirected: true, url: `${server.origin}/end` });
    for (const [status, method, becomes] of [
      [301, "POST", "GET"],
      [302, "PUT", "PUT"],
      [303, "PUT", "GET"],
      [307, "POST", "POST"],
      [308, "POST", "POST"],
    ]) {
      const end = await seen(redirect(status, "/end"), { method, body: "text" });
      const kept = becomes !== "GET";
      expect([end.method, end.body, "content-type" in end.headers]).to.eql([becomes, kept ? "text" : "", kept]);
    }
  });

  it("keeps credentials from another origin", async () => {
    const headers = { authorization: "secret", cookie: "a=1", "x-other": "1" };
    expect((await seen(redirect(302, "/end"), { headers })).headers).to.include(headers);
    const abroad = await seen(redirect(302, other.origin), { headers });
    expect(abroad.headers).to.include({ "x-other": "1" }).and.not.have.any.keys("authorization", "cookie");
  });

  it("gives a redirect as it is, or refuses it, when asked to", async () => {
    const manual = await request(redirect(302, "/end"), { redirect: "manual" });
    expect(manual).to.include({ status: 302, redirected: false, text: "moved" });
    expect(manual.headers).to.deep.include(["location", "/end"]);
    expect(await request(redirect(302, "/end"), { redirect: "error" })).to.include({ error: "TypeError" });
    expect(await request("/redirect?status=302")).to.include({ status: 302 });
    expect(server.events).not.to.include("GET /end");
  });

  it("refuses endless redirects, and those that leave HTTP", async () => {
    expect((await request("/loop")).message).to.include("more than 20 times");
    expect((await request(redirect(302, "data:,text"))).message).to.include("cannot be fetched");
  });

  it("decompresses gzip", async () => {
    const { text, headers } = await request("/gzip", { headers: { "accept-encoding": "zstd" } });
    expect(text).to.equal("é😀".repeat(1000));
    expect(Object.fromEntries(headers)).not.to.have.any.keys("content-encoding", "content-length");
    expect(await request("/broken-gzip")).to.include({ error: "TypeError" });
  });

  it("carries binary bodies both ways", async () => {
    expect(await probe.run("mirrored", `${server.origin}/mirror`)).to.eql([
      true,
      true,
      [254, 255, 0],
      [0, 1, 195, 169],
    ]);
  });

  it("uploads a form that another parser can read", async () => {
    expect(await probe.run("upload", `${server.origin}/form`)).to.eql([
      ["título", 'a "b"\r\nc'],
      ["photo", 'é "1".png', "image/png", [0, 13, 10, 255]],
    ]);
  });

  it("reads repeated, empty and non-ASCII headers, and keeps no cookie", async () => {
    expect((await request("/headers")).headers).to.include.deep.members([
      ["x-twice", "1, 2"],
      ["set-cookie", "a=1"],
      ["set-cookie", "b=2"],
      ["x-empty", ""],
      ["x-text", "\xc3\xa9"],
    ]);
    expect((await seen("/")).headers).not.to.have.property("cookie");
  });

  it("sends such headers, and leaves those of the connection to the host", async () => {
    const headers = [
      ["X-Twice", "1"],
      ["x-twice", "2"],
      ["x-empty", ""],
      ["x-text", "\xc3\xa9"],
      ["host", "wrong"],
      ["content-length", "99"],
    ];
    expect((await seen("/", { method: "POST", body: "a", headers })).headers).to.include({
      "x-twice": "1, 2",
      "x-empty": "",
      "x-text": "\xc3\xa9",
      host: new URL(server.origin).host,
      "content-length": "1",
    });
  });

  it("is aborted in flight, which closes the connection", async () => {
    expect(await probe.run("abortOnceSeen", server.origin)).to.include({ error: "AbortError" });
    await until(() => server.events.includes("closed /hang"));
  });

  it("sends nothing if it was aborted before", async () => {
    expect(await probe.run("abortBefore", server.origin)).to.equal("why");
    expect(server.events).to.eql([]);
  });

  it("fails with a TypeError if the connection is dropped or refused, and sends no POST twice", async () => {
    for (const init of [{ method: "POST", body: "once" }, { method: "POST" }]) {
      await request("/");
      expect(await request("/drop", init)).to.include({ error: "TypeError" });
    }
    expect(server.events.filter((event) => event === "POST /drop")).to.have.length(2);
    expect(await request("/drop-midway")).to.include({ error: "TypeError" });
    const refused = await probe.run("request", `${await closedOrigin()}/path?secret`);
    expect(refused.error).to.equal("TypeError");
    expect(refused.message)
      .to.match(/^Failed to fetch \(127\.0\.0\.1:\d+\): .*connect/i)
      .and.not.include("secret");
  });

  it("refuses a response that is too long, and goes on working", async () => {
    expect((await request(`/zeros?count=${2 ** 24 + 1}`)).message).to.include("over 16777216 bytes");
    expect(await request("/zeros?count=2")).to.include({ text: "\0\0" });
  });

  it("serves ky", async () => {
    expect(await probe.run("withKy", server.origin)).to.eql(["POST", "/echo?q=a+b", '{"a":"é"}', ["HTTPError", 404]]);
  });

  it("ends with its engine, as a socket does", async () => {
    const { app, run } = await launchProbe("network", { host });
    await run("leaveOpen", server.origin);
    await until(() => server.events.includes("GET /hang"));
    await app.close();
    await until(() => server.events.includes("closed /hang") && server.events.includes("closed /socket 1006"));
  });
});
