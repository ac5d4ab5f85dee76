/**
 * The link between one widget's state and React. The state itself lives in plain objects that are
 * created once with this store, and each render reads it from them.
 */
export interface Store<Props> {
  /** The props of the last committed render. */
  getProps(): Props;
  /** Tells React that the state has changed, so that the widget renders again. */
  notify(): void;
  /** Calls `listener` after every render, before the browser paints. */
  onRender(listener: () => void): void;
  /** Calls `listener` when the widget unmounts, or is hidden by an `<Activity>`. */
  onDisconnect(listener: () => void): void;
  /**
   * Works like an effect with one dependency, but costs no hook. After a render in which `select`
   * gives a new key, the last subscription stops and `subscribe` starts the next. A falsy key has none.
   */
  watch<Key>(
    select: (props: Props) => Key | undefined | false,
    subscribe: (key: Key) => () => void,
  ): void;
}

/** Creates a store, with the lifecycle calls that `useStore` makes on it. */
export function createStore<Props>(props: Props, notify: () => void) {
  const renderListeners: (() => void)[] = [];
  const disconnectListeners: (() => void)[] = [];

  const store: Store<Props> = {
    getProps: () => props,
    notify,
    onRender: (listener) => renderListeners.push(listener),
    onDisconnect: (listener) => disconnectListeners.push(listener),
    watch<Key>(
      select: (props: Props) => Key | undefined | false,
      subscribe: (key: Key) => () => void,
    ) {
      let key: Key | undefined;
      let unsubscribe: (() => void) | undefined;
      function switchTo(next: Key | undefined) {
        if (next === key) return;
        unsubscribe?.();
        key = next;
        unsubscribe = next === undefined ? undefined : subscribe(next);
      }
      renderListeners.push(() => switchTo(select(props) || undefined));
      disconnectListeners.push(() => switchTo(undefined));
    },
  };

  return {
    store,
    setProps(next: Props) {
      props = next;
    },
    afterRender() {
      for (const listener of renderListeners) listener();
    },
    disconnect() {
      for (const listener of disconnectListeners) listener();
    },
  };
}
