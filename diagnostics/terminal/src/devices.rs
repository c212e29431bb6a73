//! Windows' devices, such as `NUL` and `CON`. Unlike those of Unix, they have no metadata, so only their names tell.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{self, Component, Path, Prefix};

#[cfg(windows)]
use crate::windows_console::{self, Keyboard, Screen};

/// A device that a path names.
pub struct Device<'a> {
    path: &'a Path,
    #[cfg(windows)]
    is_console: bool,
}

impl<'a> Device<'a> {
    /// `None` for a file, and for every path on other systems.
    pub fn at(path: &'a Path) -> Option<Self> {
        // Windows turns `nul` into `\\.\nul`. Which names it treats so depends on its version.
        let absolute = cfg!(windows).then(|| path::absolute(path))?.ok()?;
        let Component::Prefix(prefix) = absolute.components().next()? else { return None };
        let Prefix::DeviceNS(name) = prefix.kind() else { return None };
        // `\\.\C:\prog.js` is a file.
        let is_drive = name.as_encoded_bytes().ends_with(b":");
        (!is_drive).then_some(Self {
            path,
            #[cfg(windows)]
            is_console: windows_console::NAMES.iter().any(|known| name.eq_ignore_ascii_case(known)),
        })
    }

    /// Opens it for reading. The console gives UTF-8.
    pub fn reader(&self) -> io::Result<Box<dyn Read>> {
        #[cfg(windows)]
        if self.is_console {
            return Ok(Box::new(Keyboard::open()?));
        }
        Ok(Box::new(File::open(self.path)?))
    }

    /// Opens it for writing. The console takes UTF-8.
    pub fn writer(&self) -> io::Result<Box<dyn Write>> {
        #[cfg(windows)]
        if self.is_console {
            return Ok(Box::new(Screen::open()?));
        }
        Ok(Box::new(File::options().write(true).open(self.path)?))
    }
}
