import { Button } from "@mantine/core";
import type { Analysis } from "../app/useAnalysis";
import { Offers } from "../returns/Offers";
import { isConflict, useChoices } from "../returns/useChoices";
import { Callout } from "../ui/Callout";
import { count } from "../ui/format";
import { Loaded } from "../ui/Loaded";
import { Note } from "../ui/Page";
import { type useDeciding, useOffers } from "./useFoundation";

/** The foundation's changes, one by one. A conflict starts out undecided, so that our own edit stands. */
export function Update({
  analysis,
  deciding,
}: {
  analysis: Analysis;
  deciding: ReturnType<typeof useDeciding>;
}) {
  const query = useOffers(analysis);
  const choices = useChoices((offer) => (isConflict(offer) ? "later" : "take"));
  const again = () => {
    deciding.reset();
    query.refetch();
  };
  return (
    <Loaded query={query}>
      {({ revision, offers }) => {
        const [take, decline] = [choices.idsOf(offers, "take"), choices.idsOf(offers, "decline")];
        const waiting = offers.length - take.length - decline.length;
        return (
          <Offers {...{ offers, choices }} source="the foundation" canWait>
            {deciding.error && (
              <Callout
                alert
                action={
                  <Button variant="default" onClick={again}>
                    Review again
                  </Button>
                }
              >
                {deciding.error.message}
              </Callout>
            )}
            <Note>
              {offers.length === 0
                ? `Revision ${revision} has no change that is not here already.`
                : `Take ${count(take.length)}, decline ${count(decline.length)}, leave ${count(waiting)} for later`}
            </Note>
            <Button
              disabled={offers.length > 0 && waiting === offers.length}
              loading={deciding.isPending}
              onClick={() => deciding.mutate({ revision, take, decline })}
            >
              {offers.length === 0 ? "Mark as up to date" : "Apply"}
            </Button>
          </Offers>
        );
      }}
    </Loaded>
  );
}
