"""The JDK's SimpleDateFormat, as the reference for the SQLstream dialect."""
