import { isThenable } from '@tapstack/inlined/is-thenable';

export type MaybePromise<Value> = Value | Promise<Value>;

/** A generator that yields what it may have to wait for, and is handed the value. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

// Taken now, because a test may replace the global.
const NativePromise = Promise;

export function isPromise(value: unknown): value is Promise<unknown> {
  return value instanceof NativePromise;
}

/** Runs the steps, synchronously unless one of them yields a promise. So `require` and `import` share their code. */
export function runSteps<Result>(steps: Steps<Result>): MaybePromise<Result> {
  const proceed = (first: IteratorResult<unknown, Result>): MaybePromise<Result> => {
    let step = first;
    while (!step.done) {
      if (isThenable(step.value)) {
        return NativePromise.resolve(step.value).then(
          (value) => proceed(steps.next(value)),
          (error) => proceed(steps.throw(error)),
        );
      }
      step = steps.next(step.value);
    }
    return step.value;
  };
  return proceed(steps.next());
}

/** Marks a promise as handled: whoever would have awaited it may have failed for another reason by then. */
export function handled<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}

export const all = NativePromise.all.bind(NativePromise);
export const allSettled = NativePromise.allSettled.bind(NativePromise);
