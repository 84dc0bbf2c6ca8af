using System.Collections.Concurrent;
using SbmlTools.Diagnostics;

namespace SbmlTools.Commands;

/// <summary>
/// The threads of one cmdlet, which take work in the order that it comes.
/// They are not the pool's: its stacks are too small on some systems for a file nested up to the limit, and
/// an overflow ends the host.
/// </summary>
internal sealed class Workers(int most) : IDisposable
{
    private readonly BlockingCollection<Action> queue = [];
    private int started;

    public Task<T> Run<T>(Func<T> work)
    {
        var result = new TaskCompletionSource<T>();
        queue.Add(() =>
        {
            try
            {
                result.SetResult(work());
            }
            catch (Exception failure)
            {
                result.SetException(failure);
            }
        });
        if (started < most)
        {
            started++;
            new Thread(Serve, Limits.StackBytes) { IsBackground = true, Name = "SbmlTools" }.Start();
        }
        return result.Task;
    }

    /// <summary>
    /// Lets the threads end. Those that a stopped pipeline leaves behind still use the queue.
    /// </summary>
    public void Dispose() => queue.CompleteAdding();

    private void Serve()
    {
        foreach (var work in queue.GetConsumingEnumerable())
            work();
    }
}
