package org.ecoplatoon.tasks;

import java.util.List;
import java.util.function.BiFunction;

/**
 * Finds the values that suit an option, such as the controllers of the study that another names.
 *
 * @param sources the options whose answers {@code choices} is given; it may read their files
 */
public record Offer(List<Option> sources, BiFunction<Answers, Host, List<Choice>> choices) {}
