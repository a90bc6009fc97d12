import type { ContractTable } from './notation';

export const JAVA_LOGGING: ContractTable = {
  'java.util.logging': `
    ConsoleHandler < Handler
    ErrorManager: error(String?,Exception?,int)
    FileHandler < Handler
    Formatter: getHead(Handler?) getTail(Handler?)
    Handler: publish(LogRecord?) getFormatter()? setEncoding(String?) getEncoding()? setFilter(Filter?)
        getFilter()? reportError(String?,Exception?,int) isLoggable(LogRecord?)
    Level: getResourceBundleName()?
    LogManager: getLogger(String)? getProperty(String)?
    LogRecord: getLoggerName()? setLoggerName(String?) getResourceBundle()? setResourceBundle(ResourceBundle?)
        getResourceBundleName()? setResourceBundleName(String?) getSourceClassName()?
        setSourceClassName(String?) getSourceMethodName()? setSourceMethodName(String?) getMessage()?
        setMessage(String?) getParameters()?[]? setParameters(Object?[]?) getThrown()? setThrown(Throwable?)
    Logger: getResourceBundle()? getResourceBundleName()? setFilter(Filter?) getFilter()? log(Level,String?)
        log(Level,String?,Object?) log(Level,String?,Object?[]?) log(Level,String?,Throwable?)
        log(Level,Throwable?,Supplier) logp(Level,String?,String?,String?)
        logp(Level,String?,String?,Supplier) logp(Level,String?,String?,String?,Object?)
        logp(Level,String?,String?,String?,Object?[]?) logp(Level,String?,String?,String?,Throwable?)
        logp(Level,String?,String?,Throwable?,Supplier) logrb(Level,String?,String?,String?,String?)
        logrb(Level,String?,String?,String?,String?,Object?)
        logrb(Level,String?,String?,String?,String?,Object?[]?)
        logrb(Level,String?,String?,ResourceBundle?,String?,Object?[]?)
        logrb(Level,ResourceBundle?,String?,Object?[]?)
        logrb(Level,String?,String?,String?,String?,Throwable?)
        logrb(Level,String?,String?,ResourceBundle?,String?,Throwable?)
        logrb(Level,ResourceBundle?,String?,Throwable?) entering(String?,String?)
        entering(String?,String?,Object?) entering(String?,String?,Object?[]?) exiting(String?,String?)
        exiting(String?,String?,Object?) throwing(String?,String?,Throwable?) severe(String?) warning(String?)
        info(String?) config(String?) fine(String?) finer(String?) finest(String?) setLevel(Level?)
        getLevel()? getName()? removeHandler(Handler?) getParent()?
    LoggingMXBean: getLoggerLevel(String)? setLoggerLevel(String,String?) getParentLoggerName(String)?
    LoggingPermission < java.security.Permission
    MemoryHandler < Handler
    SimpleFormatter < Formatter
    SocketHandler < Handler
    StreamHandler < Handler
    XMLFormatter < Formatter`,
};
