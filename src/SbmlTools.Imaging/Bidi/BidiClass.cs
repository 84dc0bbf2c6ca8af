namespace SbmlTools.Imaging;

/// <summary>How a character takes part in ordering, by the short names that UAX #9's rules use.</summary>
internal enum BidiClass
{
    /// <summary>A left-to-right letter.</summary>
    L,

    /// <summary>A right-to-left letter.</summary>
    R,

    /// <summary>An Arabic letter, which also makes the digits after it Arabic numbers.</summary>
    AL,

    /// <summary>A European digit.</summary>
    EN,

    /// <summary>An Arabic digit.</summary>
    AN,

    /// <summary>Plus or minus.</summary>
    ES,

    /// <summary>A unit that goes with a number, such as the percent sign.</summary>
    ET,

    /// <summary>A separator within a number, such as the comma.</summary>
    CS,

    /// <summary>A combining mark.</summary>
    NSM,

    /// <summary>An invisible character that ordering passes over.</summary>
    BN,

    /// <summary>A space.</summary>
    WS,

    /// <summary>Any other neutral character.</summary>
    ON,

    // The controls that open embeddings and overrides, and the one that closes them.
    LRE,
    RLE,
    LRO,
    RLO,
    PDF,

    // The controls that open isolates, and the one that closes them.
    LRI,
    RLI,
    FSI,
    PDI,
}
