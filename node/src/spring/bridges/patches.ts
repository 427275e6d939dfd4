import type { JavaType } from "../../java/types.ts";
import { type Method, reachableFrom, type Step, type Way } from "./step.ts";

/** The converters for PATCH bodies that leave out a default which their plain twins fill in. */
const leavingOut = new WeakSet<Method>();
const plainTwins = new WeakMap<Method, Method>();

/**
 * The step's method from one model to another. For a PATCH it has a twin that fills in no default, since the old
 * client did not ask for a change of what it knows nothing of.
 */
export function converter(
  way: Way,
  key: string,
  stem: string,
  source: JavaType,
  target: JavaType,
  fill: (method: Method, way: Way) => void,
): Method {
  const make = (along: Way, name: () => string, about: string): Method =>
    along.step.method(
      `${along.direction} ${String(along.patch)} ${key}`,
      () => ({
        name: name(),
        returns: target,
        parameters: [{ name: "source", type: source }],
        about,
        statements: undefined,
      }),
      (method) => {
        fill(method, along);
      },
    );
  const plain = make(way.whole, () => way.name(stem), "");
  if (!way.patch) return plain;
  const twin = make(
    way,
    () => `${plain.name}Patch`,
    `As ${plain.name}, for the body of a PATCH: what is absent gets no default.`,
  );
  plainTwins.set(twin, plain);
  return twin;
}

export function noteDefaultLeftOut(method: Method): void {
  leavingOut.add(method);
}

/** The step's methods, less the twins that turned out to do what the plain converter does. Their callers call that. */
export function withoutNeedlessTwins({ methods }: Step): Method[] {
  return methods.filter((method) => {
    const plain = plainTwins.get(method);
    if (!plain || [...reachableFrom([method])].some((each) => leavingOut.has(each))) return true;
    method.name = plain.name;
    method.calls.add(plain);
    return false;
  });
}
