using System.Diagnostics;
using System.Globalization;

namespace SbmlTools.Benchmarks;

internal static class Timing
{
    public const string Python = "/usr/bin/python3";

    /// <summary>The mean in milliseconds over back-to-back runs, garbage collection included, after as long again to let the work be compiled.</summary>
    public static double Mean(Action work, double seconds = 3)
    {
        GC.Collect();
        Repeat(work, seconds);
        return Repeat(work, seconds);
    }

    public static double Once(Action work) => Repeat(work, 0);

    /// <summary>The number that a program prints. NaN, after a message, if it fails or is not installed.</summary>
    public static double Ask(params string[] command)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true });
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 && double.TryParse(output, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            Console.Error.WriteLine($"{command[0]} is not installed.");
            return double.NaN;
        }
    }

    private static double Repeat(Action work, double seconds)
    {
        var (clock, runs) = (Stopwatch.StartNew(), 0);
        for (; runs == 0 || clock.Elapsed.TotalSeconds < seconds; runs++)
            work();
        return clock.Elapsed.TotalMilliseconds / runs;
    }
}
