import { expectFunction, guard } from "../host/errors.ts";
import type { Stop } from "./lifetime.ts";

declare const messageType: unique symbol;

/** A topic's name together with the type of its messages. It is the same topic as the bare name. */
export interface Topic<Message> {
  readonly name: string;
  readonly [messageType]?: (message: Message) => Message;
}

export interface PubSub {
  subscribe<Message = unknown>(topic: Topic<Message> | string, handler: (message: Message) => void): Stop;
  /** Those who are subscribed now get the message after the caller returns, in the order of the broadcasts. */
  broadcast<Message>(topic: Topic<Message> | string, message: NoInfer<Message>): void;
}

export function topic<Message>(name: string): Topic<Message> {
  return { name };
}

const nameOf = (topic: { readonly name: string } | string): string => (typeof topic === "string" ? topic : topic.name);

/** Makes an instance whose topics are separate from the app's and from each other instance's. */
export function createPubSub(): PubSub {
  const topics = new Map<string, Set<(message: never) => void>>();
  return {
    subscribe(topic, handler) {
      DEV: expectFunction(handler, "The handler of subscribe");
      const name = nameOf(topic);
      const subscribers = topics.get(name) ?? new Set();
      const subscriber = (message: never): void => handler(message);
      topics.set(name, subscribers.add(subscriber));
      return () => {
        if (subscribers.delete(subscriber) && subscribers.size === 0) topics.delete(name);
      };
    },
    broadcast(topic, message) {
      const subscribers = topics.get(nameOf(topic));
      for (const subscriber of subscribers ?? []) {
        void Promise.resolve().then(() => {
          if (subscribers?.has(subscriber)) guard(subscriber, message as never);
        });
      }
    },
  };
}

export const appPubSub: PubSub = /* @__PURE__ */ createPubSub();

/** Sends a message to each owner that has subscribed to the topic, after the caller returns. */
export function broadcast<Message>(topic: Topic<Message> | string, message: NoInfer<Message>): void {
  appPubSub.broadcast<Message>(topic, message);
}
