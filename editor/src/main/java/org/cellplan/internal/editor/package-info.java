/** The editor: one page, and the server that does its work. */
@NullMarked
package org.cellplan.internal.editor;

import org.jspecify.annotations.NullMarked;
