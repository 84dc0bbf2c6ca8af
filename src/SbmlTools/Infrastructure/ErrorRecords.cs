using System.Management.Automation;

namespace SbmlTools.Commands;

internal static class ErrorRecords
{
    public static ErrorRecord Of(SbmlException failure) =>
        new(failure, failure.Error.ToString(), CategoryOf(failure), failure.Path);

    /// <summary>
    /// Gives even a fault of this module an id and a file name, so that a batch goes on past it.
    /// </summary>
    public static SbmlException Explain(Exception failure, string? path) =>
        failure switch
        {
            SbmlException known => known,
            OutOfMemoryException => new(
                SbmlError.LimitExceeded,
                path,
                "There is not enough memory for this file.",
                failure
            ),
            _ => new(
                SbmlError.InternalError,
                path,
                $"SbmlTools failed on this file, which is a fault in SbmlTools. {failure.Message}",
                failure
            ),
        };

    private static ErrorCategory CategoryOf(SbmlException failure) =>
        failure.Error switch
        {
            _ when failure.InnerException is UnauthorizedAccessException => ErrorCategory.PermissionDenied,
            SbmlError.FileNotFound
            or SbmlError.NoLayout
            or SbmlError.LayoutNotFound
            or SbmlError.StyleNotFound
            or SbmlError.ElementNotFound
            or SbmlError.NoPath => ErrorCategory.ObjectNotFound,
            SbmlError.ImagingUnavailable => ErrorCategory.NotInstalled,
            SbmlError.ReadFailed => ErrorCategory.ReadError,
            SbmlError.WriteFailed => ErrorCategory.WriteError,
            SbmlError.NotSupported => ErrorCategory.NotImplemented,
            SbmlError.LimitExceeded => ErrorCategory.LimitsExceeded,
            SbmlError.InvalidInput or SbmlError.InvalidColor => ErrorCategory.InvalidArgument,
            SbmlError.FileExists or SbmlError.OutputCollision or SbmlError.WouldReplaceModel =>
                ErrorCategory.ResourceExists,
            SbmlError.ConversionLoss => ErrorCategory.InvalidResult,
            SbmlError.InternalError => ErrorCategory.NotSpecified,
            _ => ErrorCategory.InvalidData,
        };
}
