declare module "spring-av:runtime-sources" {
  /** The text of each class in java-shim/runtime, by its source set and then its name. */
  const sets: Readonly<Record<string, Readonly<Record<string, string>>>>;
  export default sets;
}
