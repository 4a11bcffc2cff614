import { CarouselNode, ListRowNode } from "../generated/nodes.ts";
import type { CarouselNodeProps } from "../generated/props.ts";
import { cell, read, untracked, write } from "../reactive/graph.ts";
import { type Child, type Element, jsx, type Key, type Props } from "./element.ts";
import type { Fiber, Instance } from "./fiber.ts";
import { raise, runtimeHandler } from "./input.ts";
import { checkedItems, checkKey, warnOfDuplicate } from "./items.ts";
import { findKey, type Range } from "./list-window.ts";
import { nextCommit } from "./patches.ts";
import { statefulWidget } from "./saved-parts.ts";
import type { Styled } from "./widget.ts";

export interface CarouselItems<Item> {
  readonly data: readonly Item[];
  /** Gives a key that no other item has. A page's state follows it, and so does the page in view. */
  readonly keyOf: (item: Item) => Key;
  readonly page: (item: Item, index: number) => Child;
}

export type CarouselProps<Item> = Styled<CarouselNodeProps> & CarouselItems<Item>;

/** How many pages are rendered on each side of the one in view. */
const MARGIN = 2;

/** A component of its own, so that what a page reads renders that page alone. */
function Page({ page, item, index }: Pick<CarouselItems<unknown>, "page"> & { item: unknown; index: number }): Child {
  return page(item, index);
}

class CarouselInstance implements Instance {
  readonly #fiber: Fiber;
  #props: Props & CarouselItems<unknown>;
  #data: readonly unknown[] = [];
  /** The page in view, and its key. */
  #index: number;
  #key: unknown;
  /** The index that the app last heard of. */
  #announced = 0;
  /** Changes when the window must move. */
  readonly #moves = cell(0);
  /** The last commit that gave indices a new meaning. */
  #shiftedIn = 0;
  #warned = false;

  constructor(fiber: Fiber, index: number) {
    this.#fiber = fiber;
    this.#index = index;
    this.#props = checkedItems<CarouselItems<unknown>>("Carousel", "page", fiber.props);
  }

  update(props: Props): boolean {
    this.#props = checkedItems<CarouselItems<unknown>>("Carousel", "page", props);
    return true;
  }

  readonly #keyAt = (index: number): unknown => this.#props.keyOf(this.#data[index]);

  readonly render = (): Child => {
    read(this.#moves);
    const { data, keyOf, page, ...nodeProps } = this.#props;
    if (data !== this.#data) this.#takeData(data);
    return jsx(CarouselNode, { ...nodeProps, count: data.length, onRange: this.#onRange, children: this.#pages() });
  };

  #takeData(data: readonly unknown[]): void {
    const countChanged = data.length !== this.#data.length;
    this.#data = data;
    const found =
      this.#key === undefined ? -1 : untracked(() => findKey(this.#keyAt, data.length, this.#key, this.#index));
    const index = found < 0 ? Math.max(0, Math.min(this.#index, data.length - 1)) : found;
    if (countChanged || index !== this.#index) this.#shiftedIn = nextCommit();
    this.#index = index;
  }

  #pages(): Element[] {
    const pages: Element[] = [];
    const last = Math.min(this.#index + MARGIN, this.#data.length - 1);
    this.#key = undefined;
    for (let index = Math.max(0, this.#index - MARGIN); index <= last; index++) {
      const itemKey = this.#keyAt(index);
      checkKey("Carousel", this.#props, itemKey, index);
      if (!this.#warned && pages.some(({ key }) => key === itemKey)) {
        this.#warned = true;
        warnOfDuplicate("Carousel", this.#props, itemKey);
      }
      if (index === this.#index) this.#key = itemKey;
      const children = jsx(Page, { page: this.#props.page, item: this.#data[index], index });
      pages.push(jsx(ListRowNode, { index, itemKey, children }, itemKey));
    }
    return pages;
  }

  readonly #onRange = runtimeHandler(({ first }: Range, commit: number): void => {
    if (commit < this.#shiftedIn || !(first >= 0 && first < this.#data.length)) return;
    if (first !== this.#index) {
      this.#index = first;
      this.#key = this.#keyAt(first);
      write(this.#moves, this.#moves.value + 1);
    }
    if (first === this.#announced) return;
    this.#announced = first;
    raise(this.#fiber.children[0] as Fiber, "onPageChange", first, commit);
  });
}

/** Pages that the user swipes through sideways. Only those near the one in view are rendered. */
export const Carousel: <Item>(props: CarouselProps<Item>) => Element = /* @__PURE__ */ statefulWidget(
  "carousel",
  (fiber, index) => new CarouselInstance(fiber, index),
);
