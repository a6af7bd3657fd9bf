package org.cellplan.internal.spark;

import java.io.IOException;
import java.util.Locale;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.TextOutputFormat;

/**
 * Hadoop's text output, which keeps only one attempt at each part, under a dataset's file names.
 */
public final class PartFormat extends TextOutputFormat<NullWritable, Text> {
  /** With more, the names would not sort in the order of the rows. */
  static final int MOST_PARTS = 100_000;

  /** For Hadoop. */
  public PartFormat() {}

  static String fileName(int index) {
    return String.format(Locale.ROOT, "part-%05d.csv", index);
  }

  @Override
  public Path getDefaultWorkFile(TaskAttemptContext task, String extension) throws IOException {
    return new Path(
        super.getDefaultWorkFile(task, extension).getParent(),
        fileName(task.getTaskAttemptID().getTaskID().getId()));
  }
}
