declare module "spring-av:runtime-sources" {
  /** Each source set of java-shim/runtime: its classes' names, and their texts joined by NUL, deflated, in Base64. */
  const sets: Readonly<Record<string, { readonly names: readonly string[]; readonly texts: string }>>;
  export default sets;
}
