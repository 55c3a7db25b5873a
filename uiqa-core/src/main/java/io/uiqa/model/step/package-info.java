/** What a user or the network does. States, journeys, findings and replays are lists of steps. */
@NullMarked
package io.uiqa.model.step;

import org.jspecify.annotations.NullMarked;
