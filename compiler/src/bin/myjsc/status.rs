//! How the command ends.

/// How a run ends, from best to worst. The numbers are the exit statuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Done = 0,
    FaultySource = 1,
    UsageOrIo = 2,
}

/// Why the work on a file stopped.
pub(crate) enum Stop {
    Reported(Status),
    Unreported(anyhow::Error),
}

pub(crate) type Outcome<T> = Result<T, Stop>;

impl From<Status> for Stop {
    fn from(status: Status) -> Self {
        Stop::Reported(status)
    }
}

impl From<anyhow::Error> for Stop {
    fn from(error: anyhow::Error) -> Self {
        Stop::Unreported(error)
    }
}
