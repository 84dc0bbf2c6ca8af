using System.Diagnostics;
using System.Management.Automation;
using SbmlTools.Formats;

namespace SbmlTools.Commands;

/// <summary>
/// Takes documents, layouts, files and paths, works on several at once, and gives the results in input order.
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

    public void Dispose()
    {
        // Workers that a stopped pipeline leaves behind still hold the token, so the source is cancelled and not disposed of.
        stopping.Cancel();
        workers?.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override void BeginProcessing()
    {
        clock.Start();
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
        if (nextProgress > QuietMilliseconds)
            WriteProgress(new(0, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
    }

    /// <summary>Refuses, before any input is read, what would fail for every input.</summary>
    private protected virtual void CheckParameters() { }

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
    private protected Action Emit(CommandInput input, SbmlDocument made) => () =>
    {
        if (made.Diagnostics.Where(d => made != input.Document && (d.IsLoss || d.TypedCode == DiagnosticCode.UnmatchedKeys)).Select(d => d.Message).ToList() is { Count: > 0 } messages)
            Warn(made.Origin, string.Join(" ", messages));
        WriteObject(made);
    };

    /// <summary>What to do about an input that failed, besides writing the error.</summary>
    private protected virtual void OnFailure() { }

    /// <summary>One warning for any number of diagnostics.</summary>
    private protected void WarnOf(DocumentOrigin origin, IEnumerable<SbmlDiagnostic> diagnostics, string summary)
    {
        if (diagnostics.Where(d => d.TypedSeverity >= DiagnosticSeverity.Warning).ToList() is not [var first, ..] all)
            return;
        Warn(origin, all.Count == 1 ? first.ToString() : $"{Numbers.Whole(all.Count)} {summary} The first: {first}");
    }

    private protected void Warn(DocumentOrigin origin, string message) => WriteWarning(origin.Description is { } file ? $"{file}: {message}" : message);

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
                AcceptFile(file.FullName);
                break;
            case string path:
                AcceptPath(path, isLiteral: false);
                break;
            case IEnumerable<object> items:
                foreach (var inner in items)
                    Accept(inner);
                break;
            case var other when other.GetType().Assembly != typeof(SbmlDocument).Assembly && PathIn(PSObject.AsPSObject(item)) is { } path:
                AcceptPath(path, isLiteral: true);
                break;
            case var other:
                Fail(new(SbmlError.InvalidInput, null, $"The input is a {other.GetType().Name}. Give a document, a layout, a file or a path."));
                break;
        }
    }

    private protected void AcceptPath(string path, bool isLiteral)
    {
        IReadOnlyList<string> files = [];
        try
        {
            files = isLiteral ? [InputPaths.Literal(SessionState, path)] : InputPaths.Expand(SessionState, path);
        }
        catch (SbmlException failure)
        {
            Fail(failure);
        }
        foreach (var file in files)
            AcceptFile(file);
    }

    private protected void AcceptText(string xml) => Start(null, () => Read(null, () => SbmlDocument.Parse(xml, Cancellation)));

    /// <summary>The path in what Select-String, Resolve-Path or Import-Csv gives.</summary>
    private static string? PathIn(PSObject item) => (item.Properties["PSPath"] ?? item.Properties["FullName"] ?? item.Properties["LiteralPath"] ?? item.Properties["Path"])?.Value?.ToString();

    private void Accept(CommandInput input)
    {
        if (IsHeavy)
            Start(input.Document.Path, () => [Prepare(input)]);
        else
            Enqueue(input.Document.Path, Task.FromResult(Guard(input.Document.Path, () => [Prepare(input)])));
    }

    private void AcceptFile(string path) => Start(path, () => [.. SbmlDocument.LoadEach(path, Cancellation).SelectMany(read => Guard(path, () => Read(path, read)))]);

    private List<Action> Read(string? path, Func<SbmlDocument> read)
    {
        var document = read();
        return [WarnOfRepairs(document.Origin, document.Diagnostics), .. Guard(path, () => [Prepare(new(document))])];
    }

    private Action WarnOfRepairs(DocumentOrigin origin, SbmlList<SbmlDiagnostic> repairs) =>
        () => WarnOf(origin, ShowsDiagnostics ? [] : repairs, "problems were worked around; Get-SbmlDiagnostic lists them.");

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

    private void Fail(SbmlException failure) => Enqueue(failure.Path, Task.FromResult<List<Action>>([() => throw failure]));

    private void Start(string? name, Func<List<Action>> work) =>
        Enqueue(name, (workers ??= new(ThrottleLimit)).Run(() => Cancellation.IsCancellationRequested ? [] : Guard(name, work)));

    private void Enqueue(string? name, Task<List<Action>> work)
    {
        pending.Enqueue((name, work));

        // Inputs queue up behind the workers, or those would idle while a slow file is awaited or a result is written.
        while (pending.Count > 4 * (ThrottleLimit - 1) || (pending.Count > 0 && pending.Peek().Work.IsCompleted))
            FinishOldest();
    }

    private void FinishOldest()
    {
        var (name, work) = pending.Dequeue();
        do
        {
            if (Cancellation.IsCancellationRequested)
                throw new PipelineStoppedException();
            ShowProgress(name);
        }
        while (!work.Wait(PollMilliseconds));
        finished++;
        foreach (var step in work.Result)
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
    }

    private void ShowProgress(string? name)
    {
        if (clock.ElapsedMilliseconds < nextProgress)
            return;
        nextProgress = clock.ElapsedMilliseconds + PollMilliseconds;
        WriteProgress(new(0, MyInvocation.MyCommand.Name, $"{Path.GetFileName(name) ?? "Working"} ({Numbers.Whole(finished)} done)"));
    }
}
