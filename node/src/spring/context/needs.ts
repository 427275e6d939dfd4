import type { OrderedPart } from "../../api/api.ts";
import type { Annotation } from "../../java/annotations.ts";
import { NameScope } from "../../java/names.ts";
import { type JavaType, javaType, qualifiedName } from "../../java/types.ts";
import type { SupportClassPlan } from "../files/support-class.ts";

export type Constraint = "MultipleOf" | "OneOf" | "Present";
export type BindingAnnotation = "Base64Encoded" | "Delimited" | "Exploded" | "FormField" | "Styled" | Marker;
type Marker = "CheckedBody" | "ContractClient" | "ContractEncoding" | "FormBody" | "OptionalBody";
export type BodyFormat = "PartsFormat" | "SequenceFormat" | "TextFormat";
export type JsonSupport = "BinaryJson" | "NullableReader" | "ShapedJson";
export type SupportClass = Constraint | BindingAnnotation | JsonSupport | "OrderedMap";

export interface ParameterEnum {
  readonly type: JavaType;
  readonly valueType: JavaType;
}

/** A class whose one field carries the constraints of a reactive body. */
export interface BodyCheck {
  readonly holder: JavaType;
  readonly type: JavaType;
  readonly annotations: readonly Annotation[];
}

/** Notes what the generated APIs and models use, so that exactly that support code is written with them. */
export class Needs {
  readonly classes = new Set<SupportClass>();
  readonly enums = new Map<string, ParameterEnum>();
  /** Support classes that no API or model refers to, and configurations that are written elsewhere. */
  readonly further: SupportClassPlan[] = [];
  readonly autoConfigurations: JavaType[] = [];
  readonly base64Names = new Set<string>();
  readonly bodyFormats = new Set<BodyFormat>();
  readonly bodyChecks: BodyCheck[] = [];
  readonly bodyHolders = new NameScope();
  /** The models that are whole server-sent events, and those of ordered multipart bodies, by qualified name. */
  readonly events = new Map<string, { readonly type: JavaType; readonly hasJson: boolean }>();
  readonly partLayouts = new Map<string, { readonly type: JavaType; readonly parts: readonly OrderedPart[] }>();
  readonly clients: JavaType[] = [];
  paging = false;
  /** Whether a mapping or an extension names a class of Spring Data, such as `Page`. */
  springDataTypes = false;
  nullableModule = false;
  nullableConversions = false;
  validatesParameters = false;

  constructor(private readonly supportPackage: string) {}

  constraint(name: Constraint): JavaType {
    return this.#use(name);
  }

  binding(name: BindingAnnotation): JavaType {
    return this.#use(name);
  }

  json(name: JsonSupport): JavaType {
    return this.#use(name);
  }

  orderedMap(): JavaType {
    return this.#use("OrderedMap");
  }

  parameterEnum(type: JavaType, valueType: JavaType): void {
    this.enums.set(qualifiedName(type), { type, valueType });
  }

  #use(name: SupportClass): JavaType {
    this.classes.add(name);
    return javaType(`${this.supportPackage}.${name}`);
  }
}
