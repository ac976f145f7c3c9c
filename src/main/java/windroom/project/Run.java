package windroom.project;

import windroom.study.Result;

/**
 * A study's last result.
 *
 * @param inputHash of the inputs and settings that gave it; the result is stale once today's differs
 */
public record Run(String inputHash, Result result) {}
