/**
 * Users' files, read as people really save them and written without loss. Every refusal is a {@link
 * lineside.files.BadInputException} that names the file.
 */
@NullMarked
package lineside.files;

import org.jspecify.annotations.NullMarked;
