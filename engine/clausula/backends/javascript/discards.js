// Given values that play no part because of a default, or of another given value: the twin of queries/discards.py.
"use strict";

(() => {
  const {glossary} = clausula;

  // The steps that a query could need whatever its numbers. Choices and defaults settle branches, unless they are `opened`.
  function reach({steps, machine, top, program}, outputs, opened = []) {
    const rules = new Set(opened.map((field) => field.rule)), known = new Map(), reached = new Set();
    const isNumber = ({rule}) => glossary[rule].kind === "number";
    const open = new Set(program.fields.flatMap((field) =>
      [...(isNumber(field) ? [field.value] : []), ...(field.records?.flat() ?? []), ...(opened.includes(field) ? [field.given] : [])]));
    const settled = ({op, args}) => (["branch", "pick", "lookup"].includes(op) && isKnown(args[0]));
    const parts = (step) => (settled(step) ? machine.needed(step, top) : step.args);

    function isKnown(index) {
      if (!known.has(index)) {
        const step = steps[index], varies = step.level || step.loops || open.has(index) || ["variable", "fault", "kernel"].includes(step.op);
        const isOpened = step.op === "mark" && rules.has(glossary[step.data[0]].rule);
        known.set(index, !varies && !isOpened && parts(step).every(isKnown) && !Number.isNaN(machine.value(index, top)));
      }
      return known.get(index);
    }

    const applies = ({when = null}) => when === null || !isKnown(when) || machine.value(when, top);
    const pending = outputs.flatMap((it) => [it.when, ...(applies(it) ? [it.step, ...(it.cells ?? [])] : [])]);
    while (pending.length) {
      const index = pending.pop(), step = steps[index];
      if (!step || reached.has(index)) continue;
      reached.add(index);
      const branches = step.op === "branch" && settled(step) ? [step.args[0], step.args[machine.value(step.args[0], top) ? 1 : 2]] : null;
      pending.push(...(branches ?? (step.op === "pick" && !step.level ? parts(step) : step.args)), ...(step.data?.bodies ?? []));
      if (step.op === "mark") pending.push(...(step.data[4] ?? []));
      if (step.op === "limit") pending.push(step.data.unwaived);
    }
    const reads = (field) => reached.has(field.value) || Boolean(field.records?.[0].some((cell) => reached.has(cell)));
    const marks = [...reached].filter((index) => steps[index].op === "mark" && glossary[steps[index].data[0]].origin === "default");
    const ruleOf = (index) => glossary[steps[index].data[0]].rule;
    return {reached, reads, defaulted: new Set(marks.map(ruleOf)), fixed: new Set(marks.filter(isKnown).map(ruleOf))};
  }

  // Each as {field, word, cause, refused}. `judged` is whether a verdict is asked for.
  clausula.discards = (run, typed, outputs, judged) => {
    const {fields, verdict, results} = run.program, has = (id) => Object.hasOwn(typed, id);
    const roots = judged ? [...outputs, {step: verdict}] : outputs;
    const {reached, reads, defaulted, fixed} = reach(run, roots), tried = new Map();
    const readsWith = (opened) => {
      const key = opened.map(({id}) => id).join();
      return tried.get(key) ?? tried.set(key, reach(run, roots, opened).reads).get(key);
    };
    const among = (field, suspects) =>
      (suspects.length && readsWith(suspects)(field) ? suspects.find((one) => readsWith([one])(field)) ?? suspects[0] : null);
    const given = fields.filter(({id}) => has(id));
    const defaults = fields.filter((it) => fixed.has(it.rule) && !it.action && !it.records && !it.inferredFrom?.some(has));

    return given.flatMap((field) => {
      const asking = fields.filter((other) => other.askedWith?.includes(field.id));
      const certain = asking.find((other) => defaulted.has(other.rule) && !other.inferredFrom?.some(has));
      if (certain) return {field, word: "discarded", cause: certain, refused: judged};
      if (reads(field)) return [];
      if (judged && field.mustUse && !reached.has(field.given)) return {field, word: "no-use", refused: true};
      const overriding = asking.find((other) => has(other.id) && reads(other)) ?? among(field, given.filter((other) => other.overrides && reads(other)));
      if (overriding) return {field, word: "overruled", cause: overriding};
      const cause = among(field, defaults);
      const isIdle = [typed[field.id], run.machine.inputs.get(field.value)].includes(field.default);
      if (cause) return {field, word: "discarded", cause, refused: judged && glossary[cause.rule].kind !== "number" && !isIdle};
      return judged && field.computed && results.some(({rule}) => rule === field.rule) ? {field, word: "no-result"} : [];
    });
  };
})();
