/**
 * The names that a user's code can refer to, from generated files by their paths: each public type, and for models and
 * APIs each public method with the types of its parameters, and each enum constant.
 */
export function declarationsIn(files) {
  return Object.entries(files).flatMap(([path, text]) => {
    const type = /(\w+)\.java$/.exec(path)?.[1];
    const code = text
      .replace(/\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\])*"/g, "")
      .replace(/@(?!interface)[\w.]+(?:\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))? ?/g, "");
    if (!type || !/^public /m.test(code)) return [];
    const home = /^package ([\w.]+);/m.exec(code)[1];
    const members = home.includes(".configuration.") ? [] : membersIn(code.replace(PACKAGE_PREFIX, ""));
    return [...new Set([`${home}.${type}`, ...members.map((member) => `${type}: ${member}`)])];
  });
}

/** Which of two classes with one name is qualified depends on the order of printing. */
const PACKAGE_PREFIX = /\b(?:[a-z]\w*\.)+(?=[A-Z])/g;
const NESTED_TYPE = /^ +(?:public |static |final )*((?:class|enum|record) \w+)/gm;
const CONSTANT = /^ +([A-Z][A-Z\d_]*)\(/gm;
const METHOD =
  /^ *(?:(?:public|default) (?:static )?([^(){};=]*?)|(?<=^ {2})(?!private|static)(\w[^(){};=\n]* \w+))\(([^()]*)\)/gm;

function membersIn(code) {
  const methods = Array.from(code.matchAll(METHOD), ([, withBody, abstract, parameters]) =>
    `${withBody ?? abstract}(${parameters.replace(/ \w+\s*(?=,|$)/g, "").trim()})`.replace(/\s+/g, " "),
  );
  const others = [NESTED_TYPE, CONSTANT].flatMap((pattern) => Array.from(code.matchAll(pattern), ([, name]) => name));
  return [...others, ...methods.filter((method) => !/ (equals|hashCode|toString)\(/.test(method))];
}
