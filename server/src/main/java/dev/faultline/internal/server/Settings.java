package dev.faultline.internal.server;

import java.nio.file.Path;

/**
 * What a server is started with.
 *
 * @param port 0 picks a free one
 * @param dataFolder where the store is kept; made if it is missing
 */
public record Settings(String host, int port, Path dataFolder) {}
