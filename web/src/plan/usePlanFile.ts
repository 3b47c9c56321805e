import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api, asUpload, type Schemas } from "../api/client";
import { editsOf } from "../edits/useEdits";

export interface Choice {
  file: File;
  sheet?: string;
  /** Whether stored rows that the file does not have are to go. */
  replace: boolean;
}

export type Review = Schemas["PlanReview"] & Choice;

/** Sets a team's own plan against the FMEA, then takes it in as one step of undo. */
export function usePlanFile(id: string) {
  const edits = editsOf(id);
  const [shown, setShown] = useState<Review>();
  const review = useMutation({
    mutationFn: async ({ file: chosen, sheet, replace }: Choice): Promise<Review> => {
      // The file is sent again, and must be the same even if it is saved anew meanwhile.
      const file = new File([await chosen.arrayBuffer()], chosen.name);
      await edits.saved();
      const request = { params: { path: { id }, query: { sheet, replace } }, ...asUpload(file) };
      return {
        ...(await answer(api.POST("/api/internal/analyses/{id}/control-plan/review", request))),
        file,
        sheet,
        replace,
      };
    },
    onSuccess: setShown,
  });
  const take = useMutation({
    mutationFn: async ({ file, version, sheet, replace }: Review) => {
      const request = { params: { path: { id }, query: { version, sheet, replace } }, ...asUpload(file) };
      const changes = await answer(api.POST("/api/internal/analyses/{id}/control-plan/changes", request));
      if (changes.length > 0 && !(await edits.submit(changes))) {
        throw new Error("The changes were not saved.");
      }
    },
    onSuccess: () => setShown(undefined),
  });
  const open = (choice: Choice) => {
    take.reset();
    review.mutate(choice);
  };
  const close = () => {
    take.reset();
    review.reset();
    setShown(undefined);
  };
  return { shown, review, take, open, close };
}

export type PlanFile = ReturnType<typeof usePlanFile>;
