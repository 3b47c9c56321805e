package dev.faultline.internal.server.returns;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.faultline.internal.core.compare.Merge;
import dev.faultline.internal.core.compare.Proposal;
import dev.faultline.internal.formats.json.ChangeJson;
import dev.faultline.internal.formats.json.Json;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.DigestUtils;
import org.springframework.web.server.ResponseStatusException;

/**
 * One change that a merge offers. In a conflict, {@code ours} and {@code theirs} are its two sides.
 *
 * @param id the same for as long as the change and what it conflicts with are. So others can edit
 *     during a review, yet a choice never falls on something that was not shown.
 */
public record OfferedChange(
    String id, String subject, String description, @Nullable String ours, @Nullable String theirs) {
  public static List<OfferedChange> allOf(Merge merge) {
    return merge.proposals().stream().map(OfferedChange::of).toList();
  }

  /** The numbers of the proposals with these ids. Refuses an id that is no longer on offer. */
  public static Set<Integer> numbersOf(Collection<String> ids, Merge merge) {
    Map<String, Integer> offered = new HashMap<>();
    merge.proposals().forEach(proposal -> offered.put(idOf(proposal), proposal.number()));
    if (!offered.keySet().containsAll(ids)) {
      throw new ResponseStatusException(
          HttpStatus.CONFLICT,
          "Something that you chose for was edited meanwhile, so nothing was saved. Review the changes again.");
    }
    return ids.stream().map(offered::get).collect(Collectors.toSet());
  }

  private static OfferedChange of(Proposal proposal) {
    Proposal.Conflict conflict = proposal.conflict();
    return new OfferedChange(
        idOf(proposal),
        proposal.theirs().subject(),
        proposal.theirs().words(),
        conflict == null ? null : conflict.ours(),
        conflict == null ? null : conflict.theirs());
  }

  private static String idOf(Proposal proposal) {
    String content =
        Json.compact(ChangeJson.plain(proposal.theirs().change())) + proposal.conflict();
    return DigestUtils.md5DigestAsHex(content.getBytes(UTF_8)).substring(0, 16);
  }
}
