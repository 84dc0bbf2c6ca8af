using System.Management.Automation;

namespace SbmlTools.Commands;

/// <summary>
/// Works on several inputs at once, and finishes them in the order that they came. A worker may not touch
/// the pipeline, so its work gives back steps, which are then run on the pipeline's thread.
/// </summary>
/// <param name="threads">The most inputs to work on at once.</param>
/// <param name="progress">Is updated while an input is awaited.</param>
/// <param name="runStep">Runs one step, and deals with its failure.</param>
/// <param name="cancellation">Is cancelled when the pipeline stops.</param>
internal sealed class OrderedWork(
    int threads,
    ProgressBar progress,
    Action<Action> runStep,
    CancellationToken cancellation
) : IDisposable
{
    /// <summary>
    /// Without a backlog, workers would idle while a slow file is awaited or a result is written.
    /// </summary>
    private const int BacklogPerExtraThread = 4;

    private readonly Queue<(string? Path, Task<List<Action>> Steps)> pending = new();
    private Workers? workers;
    private int finishedCount;

    /// <summary>Turns a failure into a step that throws it, so that it is reported in its turn.</summary>
    public static List<Action> Guard(string? path, Func<List<Action>> work)
    {
        try
        {
            return work();
        }
        catch (OperationCanceledException)
        {
            return [];
        }
        catch (Exception failure)
        {
            return [() => throw ErrorRecords.Explain(failure, path)];
        }
    }

    public void StartOnWorker(string? path, Func<List<Action>> work)
    {
        workers ??= new Workers(threads);
        Enqueue(path, workers.Run(() => cancellation.IsCancellationRequested ? [] : Guard(path, work)));
    }

    /// <summary>For work that is not worth a thread. Its steps still wait for their turn.</summary>
    public void DoHere(string? path, Func<List<Action>> work) =>
        Enqueue(path, Task.FromResult(Guard(path, work)));

    /// <summary>Waits for work that reads a file, which needs a worker's stack.</summary>
    public T WaitFor<T>(string path, Func<T> work)
    {
        using var worker = new Workers(1);
        var task = worker.Run(work);
        Await(path, task);
        return task.GetAwaiter().GetResult();
    }

    public void FinishAll()
    {
        while (pending.Count > 0)
            FinishOldest();
    }

    public void Dispose() => workers?.Dispose();

    private void Enqueue(string? path, Task<List<Action>> steps)
    {
        pending.Enqueue((path, steps));
        var longestBacklog = BacklogPerExtraThread * (threads - 1);
        while (pending.Count > longestBacklog || OldestIsReady())
            FinishOldest();
    }

    private bool OldestIsReady() => pending.Count > 0 && pending.Peek().Steps.IsCompleted;

    private void FinishOldest()
    {
        var (path, steps) = pending.Dequeue();
        Await(path, steps);
        finishedCount++;
        steps.Result.ForEach(runStep);
    }

    private void Await(string? path, Task work)
    {
        do
        {
            ThrowIfStopped();
            progress.Update(path, finishedCount);
        } while (Task.WaitAny([work], ProgressBar.RefreshMilliseconds) < 0);
        ThrowIfStopped();
    }

    private void ThrowIfStopped()
    {
        if (cancellation.IsCancellationRequested)
            throw new PipelineStoppedException();
    }
}
