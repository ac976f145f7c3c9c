/** JMH benchmarks, built under the Maven profile {@code benchmarks}. */
@NullMarked
package windroom.benchmark;

import org.jspecify.annotations.NullMarked;
