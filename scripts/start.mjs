// Generates the example, and shows its routes and where the code is.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const contract = "examples/depot/openapi.yaml";
const output = "examples/depot/target/server";

function springAv(...words) {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  console.log(`\n$ spring-av ${words.join(" ")}\n`);
  const { status } = spawnSync(process.execPath, ["node/dist/spring-av.cjs", ...words], { cwd, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

springAv("versions", "-i", contract, "--format", "routes");
springAv("generate", "-i", contract, "-o", output, "-p", "useSpringBoot3=true");
console.log(`\nThe code is in ${output}/src/main/java. To run it: mvn -f ${output} spring-boot:run`);
console.log(
  "To run one controller that serves all these versions: npm run build && mvn -f examples/depot spring-boot:run",
);
