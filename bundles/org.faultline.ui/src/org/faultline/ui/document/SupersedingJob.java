package org.faultline.ui.document;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.study.SettingException;
import org.faultline.study.internal.ExtensionFailure;

/** Runs work as a background job and hands its answer to the UI thread. New work cancels the old, whose answer is dropped. */
public final class SupersedingJob {
    /** Background work. It should give up when the test says that it is cancelled. */
    @FunctionalInterface
    public interface Work<T> {
        T run(BooleanSupplier cancelled) throws DataException;
    }

    private final String title;
    private @Nullable Job job;

    /** @param title what the progress area shows */
    public SupersedingJob(String title) {
        this.title = title;
    }

    /** @param failed gets the errors if there is no answer, and no findings at all if the user cancelled the job */
    public <T> void start(Work<T> work, Consumer<T> answered, Consumer<List<Finding>> failed) {
        startAfter(0, work, answered, failed);
    }

    /** The same for work that can wait. */
    <T> void startAfter(int delayMs, Work<T> work, Consumer<T> answered, Consumer<List<Finding>> failed) {
        cancel();
        Display display = Display.getCurrent();
        Job started = new Job(title) {
            @Override
            protected IStatus run(@Nullable IProgressMonitor monitor) {
                IProgressMonitor progress = IProgressMonitor.nullSafe(monitor);
                progress.beginTask(title, IProgressMonitor.UNKNOWN);
                Runnable reply = attempt(work, progress::isCanceled, answered, failed);
                if (!display.isDisposed()) {
                    display.asyncExec(() -> deliver(this, reply));
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(@Nullable Object family) {
                return family == SupersedingJob.class;
            }
        };
        job = started;
        started.setPriority(Job.SHORT);
        started.schedule(delayMs);
    }

    public boolean isRunning() {
        return job != null;
    }

    /** Neither callback of the running work will be called. */
    public void cancel() {
        Job running = job;
        job = null;
        if (running != null) {
            running.cancel();
        }
    }

    private void deliver(Job finished, Runnable reply) {
        if (job == finished) {
            job = null;
            reply.run();
        }
    }

    private static <T> Runnable attempt(
            Work<T> work, BooleanSupplier cancelled, Consumer<T> answered, Consumer<List<Finding>> failed) {
        List<Finding> findings;
        try {
            T answer = work.run(cancelled);
            return () -> answered.accept(answer);
        } catch (DataException e) {
            findings = e.findings();
        } catch (CancellationException e) {
            findings = List.of();
        } catch (SettingException e) {
            findings = new DataException(e.getMessage()).findings();
        } catch (OutOfMemoryError e) {
            findings = new DataException(
                            "there is not enough memory; start with more, as in FAULTLINE_JAVA_OPTS=-Xmx8g")
                    .findings();
        } catch (ExtensionFailure e) {
            ILog.of(SupersedingJob.class).error(e.getMessage(), e);
            findings = new DataException(e.getMessage()).findings();
        } catch (RuntimeException | LinkageError e) {
            ILog.of(SupersedingJob.class).error("Background work failed", e);
            findings = new DataException("an unexpected failure: " + e).findings();
        }
        List<Finding> reasons = findings;
        return () -> failed.accept(reasons);
    }
}
