import { ask, everythingPrinted } from "./host.ts";
import { type Answer, send, type Sending } from "./http.ts";

/** A running Spring Boot application. */
export class App {
  constructor(
    private readonly project: string,
    private readonly id: string,
    readonly port: number,
    private readonly logStart: number,
  ) {}

  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  send(method: string, path: string, sending?: Sending): Promise<Answer> {
    return send(this.port, method, path, sending);
  }

  get(path: string, sending?: Sending): Promise<Answer> {
    return this.send("GET", path, sending);
  }

  post(path: string, sending?: Sending): Promise<Answer> {
    return this.send("POST", path, sending);
  }

  /** As `Project.call`, but Spring makes the instance, so its constructor can ask for beans. */
  call(target: string, ...args: string[]): Promise<string> {
    return callJava(this.project, this.id, target, args);
  }

  /** What the JVM has printed since this app began to start: the place to look after a 500. */
  async log(): Promise<string> {
    return (await everythingPrinted()).slice(this.logStart);
  }

  async stop(): Promise<void> {
    await ask("stop", this.project, this.id);
  }
}

export async function callJava(project: string, app: string, target: string, args: string[]) {
  const [type, method = "call"] = target.split("#");
  return (await ask("call", project, app, type, method, ...args)).result;
}
