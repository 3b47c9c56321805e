package dev.faultline.internal.core.change;

import dev.faultline.internal.core.model.NodeId;
import org.jspecify.annotations.Nullable;

/**
 * Where a node stands.
 *
 * @param after the sibling of the same kind that it follows; null for the first place
 */
public record Place(NodeId parent, @Nullable NodeId after) {}
