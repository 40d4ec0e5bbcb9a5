/**
 * What the commands print: progress, the result of a run, stored runs, comparisons and the parameter reference.
 */
package dev.steertune.app.internal.view;
