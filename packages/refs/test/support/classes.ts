export class Cart {
  items = [];
  constructor(public currency = 'EUR') {}
  add(item) {
    return this.items.push(item);
  }
}

export class Closer {
  constructor(public close = () => {}) {}
  [Symbol.dispose]() {
    this.close();
  }
}

export class SlowCloser {
  constructor(public close = () => {}) {}
  async [Symbol.asyncDispose]() {
    await new Promise((resolve) => setImmediate(resolve));
    this.close();
  }
}

export const throwing = (message) => () => {
  throw new Error(message);
};
