import { useMutation } from "@tanstack/react-query";
import { answer, api, asUpload, type Schemas } from "../api/client";
import { editsOf } from "../edits/useEdits";

export type Review = Schemas["ReturnReview"] & { file: File };

/** Reviews a file against the analysis, then takes in what is accepted as one step of undo. */
export function useReturn(id: string) {
  const edits = editsOf(id);
  const review = useMutation({
    mutationFn: async (chosen: File): Promise<Review> => {
      // The file is sent twice, and must be the same both times even if it is saved again meanwhile.
      const file = new File([await chosen.arrayBuffer()], chosen.name);
      await edits.saved();
      const request = { params: { path: { id } }, ...asUpload(file) };
      return { ...(await answer(api.POST("/api/internal/analyses/{id}/returns/review", request))), file };
    },
  });
  const take = useMutation({
    mutationFn: async ({ file, accepted }: { file: File; accepted: string[] }) => {
      const changes = await answer(
        api.POST("/api/internal/analyses/{id}/returns/changes", {
          params: { path: { id } },
          ...asUpload(file, { accepted: accepted.join(",") }),
        }),
      );
      if (changes.length > 0 && !(await edits.submit(changes))) {
        throw new Error("The changes were not saved.");
      }
      return accepted.length;
    },
    onSuccess: () => review.reset(),
  });
  const open = (file: File) => {
    take.reset();
    review.mutate(file);
  };
  return { review, take, open };
}
