using System.Diagnostics;
using System.Management.Automation;
using SbmlTools.Diagnostics;
using SbmlTools.Files;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>
/// Takes documents, layouts, files and paths, works on several at once, and gives the results in input order.
/// A piped item is finished before the next is taken, unless -ThrottleLimit is given.
/// A worker may not touch the pipeline, so it hands back what is then to be done on the pipeline's thread.
/// </summary>
public abstract class SbmlCommand : PSCmdlet, IDisposable
{
    private const int QuietMilliseconds = 1000;
    private const int PollMilliseconds = 200;

    private readonly CancellationTokenSource stopping = new();
    private readonly Queue<(string? Name, Task<List<Action>> Work)> pending = new();
    private readonly Stopwatch clock = new();
    private Workers? workers;
    private Batch? batch;
    private bool hasWarnedOfBarePath;
    private long nextProgress = QuietMilliseconds;
    private int finished;

    private protected SbmlCommand() => Cancellation = stopping.Token;

    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    private protected CancellationToken Cancellation { get; }

    /// <summary>Whether the work on a document that is already in memory is worth a thread.</summary>
    private protected virtual bool IsHeavy => false;

    /// <summary>Whether the cmdlet's own output tells of repairs, so that a warning would say it twice.</summary>
    private protected virtual bool ShowsDiagnostics => false;

    /// <summary>Whether the cmdlet only asks about its files, as one does that picks the inputs of a batch.</summary>
    private protected virtual bool IsQuery => false;

    private protected Batch Batch => batch ??= Batch.Join();

    public void Dispose()
    {
        // Workers that a stopped pipeline leaves behind still hold the token, so the source is cancelled and not disposed of.
        stopping.Cancel();
        workers?.Dispose();
        batch?.Leave();
        batch = null;
        CleanUp();
        GC.SuppressFinalize(this);
    }

    protected override void BeginProcessing()
    {
        clock.Start();
        batch = Batch.Join();
        try
        {
            CheckParameters();
        }
        catch (SbmlException failure)
        {
            ThrowTerminatingError(ErrorRecords.Of(failure));
        }
    }

    protected override void StopProcessing() => stopping.Cancel();

    protected override void EndProcessing()
    {
        FinishAll();
        Conclude();
        if (nextProgress > QuietMilliseconds)
        {
            WriteProgress(
                new(0, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed }
            );
        }
    }

    /// <summary>Refuses, before any input is read, what would fail for every input.</summary>
    private protected virtual void CheckParameters() { }

    /// <summary>Does what had to wait until all inputs were known.</summary>
    private protected virtual void Conclude() { }

    /// <summary>Runs last, however the pipeline ended.</summary>
    private protected virtual void CleanUp() { }

    /// <summary>
    /// Ends the work on one piped item. Cmdlets before and after this one count on that:
    /// they may delete the file, read a -PipelineVariable, or throw.
    /// </summary>
    private protected void FinishRecord()
    {
        if (!MyInvocation.BoundParameters.ContainsKey(nameof(ThrottleLimit)))
            FinishAll();
    }

    private protected void FinishAll()
    {
        while (pending.Count > 0)
            FinishOldest();
    }

    /// <summary>Does the work for one document, on any thread, and returns what writes its results.</summary>
    private protected abstract Action Prepare(CommandInput input);

    private protected Action Emit<T>(IEnumerable<T> results)
    {
        List<T> all = [.. results];
        return () => all.ForEach(result => WriteObject(result));
    }

    /// <summary>Writes a document that was made from the input, after one warning of whatever was lost or left unused in making it.</summary>
    private protected Action Emit(CommandInput input, SbmlDocument made) =>
        () =>
        {
            if (
                made
                    .Diagnostics.Where(d =>
                        made != input.Document && (d.IsLoss || d.TypedCode == DiagnosticCode.UnmatchedKeys)
                    )
                    .Select(d => d.Message)
                    .ToList() is
                { Count: > 0 } messages
            )
            {
                Warn(made.Origin, string.Join(" ", messages));
            }
            WriteObject(made);
        };

    /// <summary>What to do about an input that failed, besides writing the error.</summary>
    private protected virtual void OnFailure() { }

    /// <summary>One warning for any number of diagnostics.</summary>
    private protected void WarnOf(
        DocumentOrigin origin,
        IEnumerable<SbmlDiagnostic> diagnostics,
        string summary
    )
    {
        if (
            diagnostics.Where(d => d.TypedSeverity >= DiagnosticSeverity.Warning).ToList()
            is not [var first, ..] all
        )
        {
            return;
        }
        Warn(
            origin,
            all.Count == 1 ? first.ToString() : $"{Numbers.Whole(all.Count)} {summary} The first: {first}"
        );
    }

    private protected void Warn(DocumentOrigin origin, string message) =>
        WriteWarning(origin.Description is { } file ? $"{file}: {message}" : message);

    private protected void Accept(object? item)
    {
        var wrapper = item as PSObject;
        switch (wrapper?.BaseObject ?? item)
        {
            case null:
                break;
            case SbmlDocument document:
                Accept(new CommandInput(document));
                break;
            case SbmlLayout layout:
                Accept(new CommandInput(SbmlDocument.Of(layout), layout));
                break;
            case FileSystemInfo file:
                NoteInput(file.FullName);
                ReadFile(file.FullName);
                break;
            case string path:
                AcceptPaths([path], isLiteral: false);
                break;
            case IEnumerable<object> items:
                foreach (var inner in items)
                    Accept(inner);
                break;
            default:
                AcceptOther(PSObject.AsPSObject(item));
                break;
        }
    }

    private protected void AcceptPaths(IEnumerable<string> paths, bool isLiteral)
    {
        // All are known as inputs before the first result can be written over one of them.
        List<Action> steps = [];
        foreach (var path in paths)
        {
            try
            {
                var files = isLiteral
                    ? [InputPaths.Literal(SessionState, path)]
                    : InputPaths.Expand(SessionState, path);
                foreach (var file in files)
                {
                    NoteInput(file);
                    steps.Add(() => ReadFile(file));
                }
            }
            catch (SbmlException failure)
            {
                steps.Add(() => Fail(failure));
            }
        }
        steps.ForEach(step => step());
    }

    private protected void AcceptText(string xml) =>
        Start(null, () => Read(null, () => SbmlDocument.Parse(xml, Cancellation)));

    /// <summary>Runs a step of writing, and turns its failure into an error for that input alone.</summary>
    private protected void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (SbmlException failure)
        {
            WriteError(ErrorRecords.Of(failure));
            OnFailure();
        }
    }

    /// <summary>Waits for work that reads a file, which needs a worker's stack.</summary>
    private protected T OnWorker<T>(string name, Func<T> work)
    {
        using var worker = new Workers(1);
        var task = worker.Run(work);
        Await(name, task);
        return task.GetAwaiter().GetResult();
    }

    private void AcceptOther(PSObject item)
    {
        if (SerializedDocuments.Opener(item) is { } open)
        {
            var source = ForeignInput.PathIn(item);
            NoteInput(source);
            Start(source, () => [Prepare(open(Cancellation))]);
            return;
        }
        if (ForeignInput.Refusal(item) is { } cause)
        {
            Fail(new(SbmlError.InvalidInput, null, cause));
            return;
        }

        var path = ForeignInput.PathIn(item)!;
        if (!hasWarnedOfBarePath && !ForeignInput.MeansFile(item))
        {
            hasWarnedOfBarePath = true;
            WriteWarning(
                $"{path}: The input is no document, so the file in its Path is read as it is on disk. If that is meant, give the path as text."
            );
        }
        AcceptPaths([path], isLiteral: true);
    }

    private void NoteInput(string? path)
    {
        if (!IsQuery)
            Batch.AddInput(path);
    }

    private void Accept(CommandInput input)
    {
        NoteInput(input.Document.Path);
        if (IsHeavy)
            Start(input.Document.Path, () => [Prepare(input)]);
        else
            Enqueue(input.Document.Path, Task.FromResult(Guard(input.Document.Path, () => [Prepare(input)])));
    }

    private void ReadFile(string path) =>
        Start(path, () =>
            [
                .. SbmlDocument
                    .LoadEach(path, Cancellation)
                    .SelectMany(read => Guard(path, () => Read(path, read))),
            ]
        );

    private List<Action> Read(string? path, Func<SbmlDocument> read)
    {
        var document = read();
        return
        [
            WarnOfRepairs(document.Origin, document.Diagnostics),
            .. Guard(path, () => [Prepare(new(document))]),
        ];
    }

    private Action WarnOfRepairs(DocumentOrigin origin, SbmlList<SbmlDiagnostic> repairs) =>
        () =>
            WarnOf(
                origin,
                ShowsDiagnostics ? [] : repairs,
                "problems were worked around; Get-SbmlDiagnostic lists them."
            );

    private static List<Action> Guard(string? path, Func<List<Action>> work)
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

    private void Fail(SbmlException failure) =>
        Enqueue(failure.Path, Task.FromResult<List<Action>>([() => throw failure]));

    private void Start(string? name, Func<List<Action>> work) =>
        Enqueue(
            name,
            (workers ??= new(ThrottleLimit)).Run(() =>
                Cancellation.IsCancellationRequested ? [] : Guard(name, work)
            )
        );

    private void Enqueue(string? name, Task<List<Action>> work)
    {
        pending.Enqueue((name, work));

        // Inputs queue up behind the workers, or those would idle while a slow file is awaited or a result is written.
        while (
            pending.Count > 4 * (ThrottleLimit - 1) || (pending.Count > 0 && pending.Peek().Work.IsCompleted)
        )
        {
            FinishOldest();
        }
    }

    private void FinishOldest()
    {
        var (name, work) = pending.Dequeue();
        Await(name, work);
        finished++;
        work.Result.ForEach(Attempt);
    }

    private void Await(string? name, Task work)
    {
        do
        {
            if (Cancellation.IsCancellationRequested)
                throw new PipelineStoppedException();
            ShowProgress(name);
        } while (Task.WaitAny([work], PollMilliseconds) < 0);
        if (Cancellation.IsCancellationRequested)
            throw new PipelineStoppedException();
    }

    private void ShowProgress(string? name)
    {
        if (clock.ElapsedMilliseconds < nextProgress)
            return;
        nextProgress = clock.ElapsedMilliseconds + PollMilliseconds;
        WriteProgress(
            new(
                0,
                MyInvocation.MyCommand.Name,
                $"{Path.GetFileName(name) ?? "Working"} ({Numbers.Whole(finished)} done)"
            )
        );
    }
}
