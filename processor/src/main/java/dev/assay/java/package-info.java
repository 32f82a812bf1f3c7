/** Small views of javac's trees and elements that several stages share. */
@NullMarked
package dev.assay.java;

import org.jspecify.annotations.NullMarked;
