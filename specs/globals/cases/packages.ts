// Each of these must give the same in an app as it does in Node.

import {
  addBusinessDays,
  differenceInCalendarDays,
  format,
  formatDistance,
  intlFormat,
  parse,
  parseISO,
} from "date-fns";
import { de } from "date-fns/locale/de";
import dayjs from "dayjs";
import timezone from "dayjs/plugin/timezone.js";
import utc from "dayjs/plugin/utc.js";
import { enableMapSet, enablePatches, produceWithPatches } from "immer";
import cloneDeep from "lodash-es/cloneDeep.js";
import debounce from "lodash-es/debounce.js";
import isEqual from "lodash-es/isEqual.js";
import template from "lodash-es/template.js";
import { DateTime, Duration } from "luxon";
import { customAlphabet, customRandom, nanoid, urlAlphabet } from "nanoid";
import { v4, v5, v7, validate, version } from "uuid";
import * as z from "zod";

export async function zod() {
  const Account = z.object({
    name: z.string().min(2).trim(),
    mail: z.email(),
    site: z.url(),
    id: z.uuid(),
    key: z.base64(),
    address: z.ipv6(),
    mood: z.emoji(),
    born: z.coerce.date(),
    tags: z.array(z.enum(["a", "b"])).default([]),
    pet: z.discriminatedUnion("kind", [z.object({ kind: z.literal("cat") }), z.object({ kind: z.literal("dog") })]),
  });
  const good = {
    name: " Zoë ",
    mail: "zoe@example.test",
    site: "https://bücher.example/a b",
    id: "2ed6657d-e927-468b-95e1-2665a8aea6a2",
    key: "aGk=",
    address: "2001:db8::1",
    mood: "😀",
    born: "2001-02-03T04:05:06Z",
    pet: { kind: "cat" },
  };
  const bad = Object.fromEntries(Object.keys(good).map((key) => [key, "?"]));
  const { error } = Account.safeParse(bad);
  const slow = z.string().refine(async (text) => text === "yes", "No");
  return [
    Account.parse(good),
    error?.issues,
    error && z.prettifyError(error),
    (await slow.safeParseAsync("no")).error?.issues,
    z
      .file()
      .max(1)
      .safeParse(new File(["ab"], "a")).error?.issues,
    z.toJSONSchema(Account.omit({ born: true })),
  ];
}

export function dateFns() {
  const day = parseISO("2024-02-29T13:04:05.678Z");
  return [
    format(day, "PPPPpppp 'week' w Qo"),
    format(day, "PPPP", { locale: de }),
    formatDistance(day, addBusinessDays(day, 45), { locale: de, addSuffix: true }),
    differenceInCalendarDays(day, parse("31.12.1999", "dd.MM.yyyy", day)),
    intlFormat(day, { dateStyle: "long", timeZone: "Asia/Tokyo" }, { locale: "fr-FR" }),
  ];
}

export function nanoids() {
  const ids = Array.from({ length: 300 }, () => nanoid());
  const counting = (size: number) => Uint8Array.from({ length: size }, (_, index) => index * 7);
  return [
    new Set(ids).size,
    ids.every((id) => id.length === 21 && [...id].every((letter) => urlAlphabet.includes(letter))),
    /^[abc]{40}$/.test(customAlphabet("abc", 40)()),
    customRandom("abcdefgh", 10, counting)(),
  ];
}

export function uuid() {
  return [v5("é.example", v5.DNS), [v4(), v7()].map((id) => [validate(id), version(id)])];
}

export function dayJs() {
  dayjs.extend(utc);
  dayjs.extend(timezone);
  const day = dayjs("2024-03-10T06:30:00Z");
  return [
    day.tz("America/New_York").add(1, "day").format(),
    dayjs.tz("2024-07-01 12:00", "Europe/Paris").toISOString(),
  ];
}

export function luxon() {
  const day = DateTime.fromISO("2024-03-31T00:30:00Z", { zone: "Europe/Berlin", locale: "de" });
  return [
    day.plus({ hours: 1 }).toISO(),
    day.toFormat("cccc d LLLL yyyy ZZZZZ"),
    day.setLocale("en-US").toLocaleString(DateTime.DATE_HUGE),
    DateTime.fromFormat("3 mai 2020", "d LLLL yyyy", { locale: "fr", zone: "utc" }).toISODate(),
    Duration.fromMillis(1e7).shiftTo("hours", "minutes").toISO(),
    DateTime.local().zoneName,
  ];
}

export function immer() {
  enableMapSet();
  enablePatches();
  const before = { list: [1, 2], names: new Map([["a", { n: 1 }]]) };
  const [after, patches] = produceWithPatches(before, (draft) => {
    draft.list.push(3);
    draft.names.set("b", { n: 2 });
  });
  return [before.list, after.list, [...after.names], patches, Object.isFrozen(after)];
}

export async function lodash() {
  const value = { when: new Date(1), bytes: new Uint8Array(2), set: new Set([{ a: 1 }]) };
  const last = await new Promise((resolve) => [1, 2, 3].forEach(debounce(resolve, 5)));
  return [isEqual(cloneDeep(value), value), template("<%- a %>!")({ a: "<b>" }), last];
}
