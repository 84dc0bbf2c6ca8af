using System.Diagnostics;
using System.Management.Automation;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>
/// Shows which input a cmdlet is waiting for, once it has run long enough for anyone to wonder.
/// </summary>
internal sealed class ProgressBar(PSCmdlet cmdlet)
{
    public const int RefreshMilliseconds = 200;

    private const int QuietMilliseconds = 1000;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long nextRefresh = QuietMilliseconds;
    private bool isShown;

    public void Update(string? path, int finishedCount)
    {
        if (clock.ElapsedMilliseconds < nextRefresh)
            return;
        nextRefresh = clock.ElapsedMilliseconds + RefreshMilliseconds;
        isShown = true;

        var name = Path.GetFileName(path) ?? "Working";
        cmdlet.WriteProgress(NewRecord($"{name} ({Numbers.Whole(finishedCount)} done)"));
    }

    public void Close()
    {
        if (!isShown)
            return;
        var record = NewRecord("Done");
        record.RecordType = ProgressRecordType.Completed;
        cmdlet.WriteProgress(record);
    }

    private ProgressRecord NewRecord(string status) =>
        new(activityId: 0, cmdlet.MyInvocation.MyCommand.Name, status);
}
