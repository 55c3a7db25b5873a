/** How an audit asks for work in the app: experiments, and the session that they hold. */
@NullMarked
package io.uiqa.model.experiment;

import org.jspecify.annotations.NullMarked;
