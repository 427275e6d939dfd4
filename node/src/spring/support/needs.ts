import { isKeyword } from "../../java/names.ts";
import { type JavaType, javaType, qualifiedName } from "../../java/types.ts";
import type { TemplateName } from "../templates.ts";

export type Constraint = "MultipleOf" | "OneOf" | "Present";
export type BindingAnnotation = "Base64Encoded" | "Delimited" | "Exploded" | "Styled";
export type SupportClass = Constraint | BindingAnnotation | "BinaryJson" | "ShapedJson";

export interface ParameterEnum {
  readonly type: JavaType;
  readonly valueType: JavaType;
}

export interface TemplatedClass {
  readonly name: string;
  readonly template: TemplateName;
  readonly view: object;
  readonly autoConfiguration?: boolean;
}

/** Notes what the generated APIs and models use, so that exactly that support code is written with them. */
export class Needs {
  /** Named for the contract, so that several contracts can share a project. */
  readonly package: string;
  readonly classes = new Set<SupportClass>();
  readonly enums = new Map<string, ParameterEnum>();
  /** Support classes that no API or model refers to, and configurations that are written elsewhere. */
  readonly further: TemplatedClass[] = [];
  readonly autoConfigurations: JavaType[] = [];
  nullableModule = false;
  validatesParameters = false;

  constructor(configPackage: string, contractName: string) {
    const segment = contractName.toLowerCase();
    this.package = `${configPackage}.${isKeyword(segment) ? `${segment}_` : segment}`;
  }

  constraint(name: Constraint): JavaType {
    return this.#use(name);
  }

  binding(name: BindingAnnotation): JavaType {
    return this.#use(name);
  }

  binaryJson(): JavaType {
    return this.#use("BinaryJson");
  }

  shapedJson(): JavaType {
    return this.#use("ShapedJson");
  }

  parameterEnum(type: JavaType, valueType: JavaType): void {
    this.enums.set(qualifiedName(type), { type, valueType });
  }

  typeOf(name: string): JavaType {
    return javaType(`${this.package}.${name}`);
  }

  #use(name: SupportClass): JavaType {
    this.classes.add(name);
    return this.typeOf(name);
  }
}
