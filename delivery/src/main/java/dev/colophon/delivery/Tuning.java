package dev.colophon.delivery;

import java.time.Duration;

/** The numbers that a {@link Tracker.Builder} collects. */
record Tuning(
    int queueSize,
    Duration batchDelay,
    int concurrency,
    Duration firstRetry,
    Duration longestRetry,
    Duration keepKeys,
    Duration keepParked,
    Duration closeTimeout) {}
