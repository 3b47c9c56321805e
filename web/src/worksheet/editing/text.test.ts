import { describe, expect, test } from "vitest";
import type { Column } from "../model/column";
import { builtIn, columnsNamed, scheme } from "../testing";
import { readBlock, writeBlock } from "./clipboard";
import { commandFor, type KeyPress } from "./keys";
import { read, textFor } from "./values";

describe("the clipboard", () => {
  test.each([
    [
      "a\tb\r\nc\t\r\n",
      [
        ["a", "b"],
        ["c", ""],
      ],
    ],
    ['"two\nlines"\t"say ""no"""\r\n', [["two\nlines", 'say "no"']]],
    ['"Dry" run\t5" pipe\r\n"open', [['"Dry" run', '5" pipe'], ['"open']]],
    ["a\r\n\r\nb", [["a"], [""], ["b"]]],
    ["'tis", [["'tis"]]],
  ])("reads %j", (text, block) => expect(readBlock(text)).toEqual(block));

  test("no copied cell starts as a formula does, and each comes back as it was", () => {
    const block = [["=1+1", "+A1", "-5 °C", "@x", " =2", "'=3", "\t=4", '=a\n"b"']];
    const text = writeBlock(block);
    expect(text).toBe(`'=1+1\t'+A1\t'-5 °C\t'@x\t' =2\t''=3\t"'\t=4"\t"'=a\n""b"""`);
    expect(readBlock(text)).toEqual(block);
  });
});

describe("keys", () => {
  const press = (key: string, more: Partial<KeyPress> = {}) => ({
    key,
    ctrlKey: false,
    metaKey: false,
    altKey: false,
    shiftKey: false,
    ...more,
  });

  test("an input method keeps its keys", () => {
    expect(commandFor(press("Enter", { isComposing: true }), "replacing")).toBeUndefined();
    expect(commandFor(press("Enter", { keyCode: 229 }), "replacing")).toBeUndefined();
  });

  test("arrows leave a cell that is typed over, but not one that is being altered", () => {
    expect(commandFor(press("ArrowLeft"), "replacing")).toEqual({ type: "go", to: "left", extend: false });
    expect(commandFor(press("ArrowLeft"), "amending")).toBeUndefined();
  });

  test("deleting a word while typing removes no row, and AltGr types", () => {
    expect(commandFor(press("Backspace", { ctrlKey: true }), "replacing")).toBeUndefined();
    expect(commandFor(press("Backspace", { metaKey: true }), "no")).toEqual({ type: "remove" });
    expect(commandFor(press("z", { ctrlKey: true, altKey: true }), "no")).toBeUndefined();
  });
});

describe("values", () => {
  const column = (id: string) => columnsNamed(id, "criticality")[0] as Column;

  test.each([
    ["occurrence", "７", 7],
    ["occurrence", "7.0", 7],
    ["due", "2027-3-1", "2027-03-01"],
    ["due", "31 Mar 2027", "2027-03-31"],
    ["due", "March 5, 2027", "2027-03-05"],
    ["due", "5.3.2027", "2027-03-05"],
    ["due", "3/31/2027", "2027-03-31"],
    ["due", "31/3/2027", "2027-03-31"],
    ["status", "c", "completed"],
    ["changesDesign", "y", true],
    ["changesDesign", "no", null],
    ["alpha", "30%", 0.3],
    ["alpha", "0,125", 0.125],
    ["lambda", "7.2e-6/h", 7.2],
    ["lambda", "120 FIT", 0.12],
    ["lambda", "7.2 per million hours", 7.2],
    ["hours", "2000 h", 2000],
  ])("%s reads %s", (id, text, value) => expect(read(column(id), text, scheme)).toEqual({ value }));

  test.each([
    ["due", "3/4/2027", "either of two days"],
    ["due", "2027-02-30", "not a date"],
    ["due", "1 Mar 27", "not a date"],
    ["status", "done", "not one of"],
    ["alpha", "30", "from 0 to 1"],
    ["beta", "-0.1", "negative"],
    ["lambda", "3 per day", "a rate such as"],
    ["lambda", "1e999", "a rate such as"],
    ["hours", "1,000", "thousands or a decimal"],
  ])("%s refuses %s", (id, text, words) =>
    expect(read(column(id), text, scheme)).toEqual({ problem: expect.stringContaining(words) }),
  );

  test("a rate is shown and typed in the column's unit", () => {
    const perHour = { ...column("lambda"), unit: "per-hour" } as Column;
    expect(textFor(perHour, 7.2, scheme)).toBe("7.2e-6");
    expect(read(perHour, "7.2e-6", scheme)).toEqual({ value: 7.2 });
  });

  test("ranks are read by their symbols", () => {
    expect(read(column("endSeverity"), "iv", builtIn("mil-std-1629a"))).toEqual({ value: 4 });
  });
});
