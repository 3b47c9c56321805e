import { expect, test, vi } from "vitest";
import { Pacer } from "./Pacer";

test("a burst runs the work at once and once more afterwards, even if it fails", async () => {
  vi.useFakeTimers();
  const work = vi.fn(() => Promise.reject(new Error("The server is away.")));
  const { ask } = new Pacer(() => 500, work);
  for (let times = 0; times < 20; times++) ask();

  await vi.advanceTimersByTimeAsync(499);
  expect(work).toHaveBeenCalledTimes(1);
  await vi.advanceTimersByTimeAsync(5000);
  expect(work).toHaveBeenCalledTimes(2);
  vi.useRealTimers();
});
